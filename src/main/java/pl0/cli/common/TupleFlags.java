package pl0.cli.common;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl0.view.Temporaries;
import pl0.view.TupleStyle;

/** The flags of every command that prints quadruples. Courses differ in these details. */
public final class TupleFlags {
    @Option(
            names = "--start",
            paramLabel = "N",
            description = "Number the quadruples from N (default: 100, where they have numbers).")
    @Nullable
    String start;

    @Mixin
    Details details = new Details();

    /** The first of these flags that the user gave. */
    public Optional<String> given() {
        return start != null ? Optional.of("--start") : details.given();
    }

    public TupleStyle style() throws Refusal {
        return details.style(start);
    }

    /** All but {@code --start}, which a command that reads a grammar has already. */
    public static final class Details {
        @Option(names = "--no-numbers", description = "Print the quadruples without their numbers.")
        boolean noNumbers;

        @Option(names = "--blank", paramLabel = "TEXT", description = "What stands in an empty place (default: _).")
        @Nullable
        String blank;

        @Option(
                names = "--temps",
                paramLabel = "T|t|letters",
                description = "Temporaries are T1, T2 (default), or t1, t2, or A, B.")
        @Nullable
        String temps;

        public Optional<String> given() {
            return Optional.ofNullable(
                    noNumbers ? "--no-numbers" : blank != null ? "--blank" : temps != null ? "--temps" : null);
        }

        public TupleStyle style(@Nullable String start) throws Refusal {
            if (start != null && !start.matches("[0-9]{1,9}")) {
                throw new Refusal(Message.INVALID_VALUE.with("--start", "0..999999999", start));
            }
            TupleStyle usual = TupleStyle.DEFAULT;
            return new TupleStyle(
                    noNumbers ? TupleStyle.Numbers.HIDDEN : start != null ? TupleStyle.Numbers.SHOWN : usual.numbers(),
                    start == null ? usual.start() : Integer.parseInt(start),
                    Objects.requireNonNullElse(blank, usual.blank()),
                    temps == null ? usual.temporaries() : temporaries(temps));
        }

        /** Not an enum for the option parser, which ignores case. */
        private static Temporaries.Style temporaries(String word) throws Refusal {
            return switch (word) {
                case "T" -> Temporaries.Style.UPPER;
                case "t" -> Temporaries.Style.LOWER;
                case "letters" -> Temporaries.Style.LETTERS;
                default -> throw new Refusal(Message.INVALID_VALUE.with("--temps", "T|t|letters", word));
            };
        }
    }
}

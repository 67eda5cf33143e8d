package pl0.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pl0.dialect.Standard;
import pl0.source.Text;
import pl0.types.Arithmetic;

/**
 * The table of the options that decide what a program means. The command line makes its flags, help and completion
 * from it, and the page's server, the plugin and the API set {@link Options} through it.
 *
 * <p>The rows are applied from the top, so a row that changes a part of the dialect stands below {@link #STD}.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Text and a List.of cannot be changed.
public enum LanguageOption {
    STD(
            "std",
            List.of("extended", "classic", "textbook"),
            new Text("The language level (default: extended).", "语言级别（默认为 extended）。")) {
        @Override
        void apply(String value, Options.Rules rules) {
            rules.dialect = Standard.valueOf(value.toUpperCase(Locale.ROOT)).dialect();
        }
    },
    OVERFLOW(
            "overflow",
            List.of("check", "wrap"),
            new Text("Overflow is a run-time error (default), or wraps around.", "溢出时报告运行时错误（默认），或者回绕。")) {
        @Override
        void apply(String value, Options.Rules rules) {
            rules.arithmetic = new Arithmetic(rules.arithmetic.bits(), value.equals("wrap"));
        }
    },
    INT("int", List.of("32", "64", "16"), new Text("The bits of an integer (default: 32).", "整数的位数（默认为 32）。")) {
        @Override
        void apply(String value, Options.Rules rules) {
            rules.arithmetic = new Arithmetic(Integer.parseInt(value), rules.arithmetic.wraps());
        }
    },
    CASE_SENSITIVE("case-sensitive", new Text("Case matters in names.", "标识符区分大小写。")) {
        @Override
        void apply(String value, Options.Rules rules) {
            rules.caseSensitive = value.equals(ON);
        }
    };

    private static final String OFF = "off";
    private static final String ON = "on";

    private final String key;
    private final List<String> choices;
    private final Text description;

    /** An option with some values to choose from, of which the first is the default. */
    LanguageOption(String key, List<String> choices, Text description) {
        this.key = key;
        this.choices = choices;
        this.description = description;
    }

    /** A switch, which is off by default. */
    LanguageOption(String key, Text description) {
        this(key, List.of(OFF, ON), description);
    }

    /** Changes the rules as one of the {@link #choices} asks. */
    abstract void apply(String value, Options.Rules rules);

    /** The option's name: its flag without the dashes. */
    public String key() {
        return key;
    }

    public List<String> choices() {
        return choices;
    }

    public String defaultValue() {
        return choices.get(0);
    }

    public Text description() {
        return description;
    }

    /** Whether it is on or off, and so a flag without a value or a boolean to a front end. */
    public boolean isSwitch() {
        return choices.equals(List.of(OFF, ON));
    }

    /** The value of a switch. */
    public static String onOrOff(boolean on) {
        return on ? ON : OFF;
    }

    /** The choice that a user's text names, in any case. */
    public Optional<String> parse(String text) {
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(text)) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }
}

package pl0.machine.pcode;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.course.Numbering;
import pl0.course.Numbering.Entry;
import pl0.machine.listing.BadListing;
import pl0.machine.listing.ListingLine;
import pl0.source.Code;
import pl0.source.Diagnostics;
import pl0.source.Span;

/**
 * Reads the operations of one listing, by number or by name. A name is believed. If it contradicts the machine's table,
 * the listing has a table of its own, and no bare number in it can be trusted.
 */
final class OperationReader {
    private record Contradiction(Span span, String name, long number) {}

    private final InstructionSet set;
    private @Nullable Contradiction firstContradiction;
    private @Nullable ListingLine firstBareNumber;

    OperationReader(InstructionSet set) {
        this.set = set;
    }

    /** Whether a name replaces the line's last number, or follows it in brackets. */
    static boolean hasName(ListingLine line, InstructionSet set) {
        return set.operation(line.word(2)) != null || (line.isBracketed(3) && set.operation(line.word(3)) != null);
    }

    /**
     * The meaning of a line such as {@code opr 0 12}, {@code opr 0 gtr}, {@code opr 0 12(gtr)} or {@code gtr 0 12}.
     *
     * @param opcode null if the line has only the operation's name
     */
    String read(ListingLine line, @Nullable Entry opcode, boolean startsWithName) throws BadListing {
        if (!line.isNumber(2)) {
            return Objects.requireNonNull(set.operation(line.word(2)));
        }
        List<Numbering> tables = opcode == null
                ? List.of(set.operations(InstructionSet.OPR), set.operations(InstructionSet.SYS))
                : List.of(set.operations(opcode.meaning()));
        long number = line.number(2, -Integer.MAX_VALUE, Integer.MAX_VALUE);
        List<String> numbered = tables.stream()
                .map(table -> table.numbered(number))
                .filter(Objects::nonNull)
                .map(Entry::meaning)
                .toList();
        if (!startsWithName && !hasName(line, set)) {
            if (numbered.isEmpty()) {
                throw unknown(line, tables.get(0));
            }
            firstBareNumber = Objects.requireNonNullElse(firstBareNumber, line);
            return numbered.get(0);
        }
        int name = startsWithName ? 0 : 3;
        String meaning = Objects.requireNonNull(set.operation(line.word(name)));
        if (firstContradiction == null && !numbered.contains(meaning)) {
            firstContradiction = new Contradiction(line.span(), line.fields().get(name), number);
        }
        return meaning;
    }

    /** A number beyond the ends of the table is reported as out of range. */
    private static BadListing unknown(ListingLine line, Numbering table) throws BadListing {
        var numbers = table.entries().stream().mapToInt(Entry::number).summaryStatistics();
        if (numbers.getCount() > 0) {
            line.number(2, numbers.getMin(), numbers.getMax());
        }
        return line.mistake(ListingText.NO_SUCH_OPERATION.with(line.word(2)));
    }

    /** To be called after the last line. */
    void finish(Diagnostics diagnostics) throws BadListing {
        Contradiction found = firstContradiction;
        if (found != null && firstBareNumber != null) {
            throw firstBareNumber.mistake(ListingText.NAME_NEEDED.with(found.name(), found.number()));
        } else if (found != null) {
            diagnostics.report(Code.OPERATIONS_RENUMBERED, found.span(), found.name(), found.number());
        }
    }
}

package pl0.machine.listing;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pl0.machine.MachineText;
import pl0.source.Phrase;
import pl0.source.Span;

/**
 * One line of a saved listing, without its comments and punctuation: {@code 8: CAL 2,1} has the fields 8, CAL, 2 and 1.
 *
 * @param labelled whether the first field is set off as an address is: {@code 8:}, {@code [8]}, {@code (8)}, {@code 8.}
 * @param nameEnd the number of fields up to the first colon after a name, as in {@code 4 L1: pop 3}, or else 0
 * @param bracketed for each field, whether it stands alone in brackets, as the last of {@code OPR 0 10(GT)}
 * @param remark the fields of a comment that starts with {@code ;}
 */
public record ListingLine(
        Span span, List<String> fields, boolean labelled, int nameEnd, List<Boolean> bracketed, List<String> remark) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]+");

    public int size() {
        return fields.size();
    }

    /** A field in lower case; empty past the last one. */
    public String word(int index) {
        String field = index < fields.size() ? fields.get(index).toLowerCase(Locale.ROOT) : "";
        // Python prints a tuple as ('lit', 0, 5).
        return isQuoted(index) ? field.substring(1, field.length() - 1) : field;
    }

    public boolean isQuoted(int index) {
        String field = index < fields.size() ? fields.get(index) : "";
        return field.length() >= 2 && field.startsWith("'") && field.endsWith("'");
    }

    public boolean isBracketed(int index) {
        return index < fields.size() && bracketed.get(index);
    }

    public boolean isNumber(int index) {
        return index < fields.size() && NUMBER.matcher(fields.get(index)).matches();
    }

    /** How many numbers follow each other from this field on. */
    public int numbersFrom(int index) {
        int count = 0;
        while (isNumber(index + count)) {
            count++;
        }
        return count;
    }

    /** The field must be {@linkplain #isNumber a number}. */
    public long number(int index, long least, long most) throws BadListing {
        String field = fields.get(index);
        try {
            long value = Long.parseLong(field);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException tooLong) {
            throw new BadListing(span, MachineText.OUT_OF_RANGE.with(field, least, most));
        }
        throw new BadListing(
                span,
                MachineText.OUT_OF_RANGE.with(field, least, most),
                least == Integer.MIN_VALUE ? MachineText.WIDER_INTEGERS : null);
    }

    /** The fields from this one on, as a line. */
    public ListingLine from(int index) {
        return new ListingLine(
                span,
                fields.subList(index, fields.size()),
                false,
                Math.max(0, nameEnd - index),
                bracketed.subList(index, fields.size()),
                remark);
    }

    /** What follows a {@code ;}, as a line. Some would put another instruction there. */
    public ListingLine afterSemicolon() {
        return new ListingLine(span, remark, false, 0, Collections.nCopies(remark.size(), false), List.of());
    }

    public BadListing mistake(Phrase text) {
        return new BadListing(span, text);
    }
}

package pl0.machine.listing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl0.machine.MachineText;
import pl0.source.Source;
import pl0.source.Span;

/** Cuts a saved listing into lines of fields. Every course's compiler has its own punctuation, so none of it counts. */
public final class ListingScanner {
    private static final String SEPARATORS = "\\s\\p{Z}\\u200B\\uFEFF,，、()（）\\[\\]【】:：|";
    private static final String SPACES = " \t\u00A0\u3000";
    private static final Pattern PIECE = Pattern.compile("(?<quoted>'[^'\\n]*+(?:''[^'\\n]*+)*+')"
            + "|(?<block>\\{|/\\*|\\(\\*(?!\\)))"
            + "|(?<comment>//[^\\n]*+|\\e\\[[0-9;]*+m)" // Or a colour, in what was saved from a terminal.
            + "|(?<remark>[;；][^\\n]*+)"
            + "|(?<end>\\n)"
            + "|(?:(?!//|/\\*|\\e\\[)[^;；{" + SEPARATORS + "])++");
    private static final Pattern SEPARATOR = Pattern.compile("[;；" + SEPARATORS + "]++");
    private static final Pattern LABEL = Pattern.compile("\\h*+[\\[(（【]?\\h*+\\p{Nd}++\\h*+(?:[:：\\])）】]|\\.(?!\\d))");

    private static final Pattern COLON = Pattern.compile("\\h*+[:：]");

    private ListingScanner() {}

    /** The lines that have fields. */
    public static List<ListingLine> scan(Source source) throws BadListing {
        String text = source.text();
        List<ListingLine> lines = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        List<Boolean> bracketed = new ArrayList<>();
        List<String> remark = List.of();
        Matcher piece = PIECE.matcher(text + "\n");
        Matcher colon = COLON.matcher(text);
        int start = 0;
        int nameEnd = 0;
        for (int at = 0; at <= text.length() && piece.find(at); ) {
            at = piece.end();
            boolean endsLine = piece.start("end") >= 0;
            if (piece.start("block") >= 0) {
                at = endOfComment(text, piece);
                endsLine = source.line(at) > source.line(piece.start());
            } else if (piece.start("remark") >= 0) {
                remark = SEPARATOR
                        .splitAsStream(piece.group())
                        .filter(field -> !field.isEmpty())
                        .toList();
            } else if (!endsLine && piece.start("comment") < 0) {
                start = fields.isEmpty() ? piece.start() : start;
                fields.add(piece.start("quoted") >= 0 ? piece.group() : plain(piece.group()));
                bracketed.add(isBracketed(text, piece.start(), at));
                if (nameEnd == 0
                        && !Character.isDigit(text.charAt(piece.start()))
                        && colon.region(at, text.length()).lookingAt()) {
                    nameEnd = fields.size();
                }
            }
            if (endsLine) {
                if (!fields.isEmpty()) {
                    lines.add(line(source, start, fields, nameEnd, bracketed, remark));
                }
                fields = new ArrayList<>();
                bracketed = new ArrayList<>();
                remark = List.of();
                nameEnd = 0;
            }
        }
        return lines;
    }

    private static boolean isBracketed(String text, int start, int end) {
        int before = start - 1;
        while (before >= 0 && SPACES.indexOf(text.charAt(before)) >= 0) {
            before--;
        }
        int after = end;
        while (after < text.length() && SPACES.indexOf(text.charAt(after)) >= 0) {
            after++;
        }
        return before >= 0
                && after < text.length()
                && "([（【".indexOf(text.charAt(before)) >= 0
                && ")]）】".indexOf(text.charAt(after)) >= 0;
    }

    private static int endOfComment(String text, Matcher opener) throws BadListing {
        String closer = opener.group().equals("{") ? "}" : opener.group().equals("/*") ? "*/" : "*)";
        int found = text.indexOf(closer, opener.end());
        if (found < 0) {
            throw new BadListing(new Span(opener.start(), opener.end()), MachineText.UNCLOSED_COMMENT);
        }
        return found + closer.length();
    }

    /** Full-width letters and digits become ordinary ones, and so does the minus sign of a word processor. */
    private static String plain(String field) {
        return Normalizer.normalize(field, Normalizer.Form.NFKC).replace('\u2212', '-');
    }

    private static ListingLine line(
            Source source, int start, List<String> fields, int nameEnd, List<Boolean> bracketed, List<String> remark) {
        Span span = source.lineSpan(source.line(start));
        boolean labelled =
                LABEL.matcher(source.text()).region(span.start(), span.end()).lookingAt();
        String first = fields.get(0);
        if (labelled && first.endsWith(".")) {
            fields.set(0, first.substring(0, first.length() - 1));
        }
        return new ListingLine(span, fields, labelled && fields.size() > 1, nameEnd, bracketed, remark);
    }
}

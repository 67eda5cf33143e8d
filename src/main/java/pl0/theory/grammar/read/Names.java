package pl0.theory.grammar.read;

import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import pl0.source.Span;

/** The nonterminals of a file, which are known before any right side is read. */
public final class Names {
    /** Words that are terminals in the grammars of most programming languages. */
    public static final Set<String> KEYWORDS = Set.of(
            "if",
            "then",
            "else",
            "while",
            "do",
            "for",
            "begin",
            "end",
            "const",
            "var",
            "procedure",
            "program",
            "function",
            "call",
            "read",
            "write",
            "print",
            "return",
            "true",
            "false",
            "int",
            "float",
            "real",
            "char",
            "void",
            "bool");

    private static final Pattern LETTER = Pattern.compile("\\p{Lu}['\"`\\p{N}]*+");

    private final Set<String> all = new HashSet<>();
    private final Set<String> bare = new HashSet<>();
    private final NavigableSet<Integer> lengths = new TreeSet<>();

    public void add(String name, boolean bracketed) {
        all.add(name);
        lengths.add(name.length());
        if (!bracketed) {
            bare.add(name);
        }
    }

    /** Adds the left side of a rule, within the limits. */
    public void define(String name, boolean bracketed, Span span, Remarks remarks) {
        remarks.check(Limit.NAME, name.length(), span);
        add(name, bracketed);
        remarks.check(Limit.NONTERMINALS, all.size(), span);
    }

    /** Ends the reading if there were errors, or no rule. */
    public void require(Remarks remarks) {
        remarks.stopAfterErrors();
        if (all.isEmpty()) {
            throw remarks.stop(Problem.NO_RULES, new Span(0, 0));
        }
    }

    public Set<String> all() {
        return all;
    }

    public boolean has(String name) {
        return all.contains(name);
    }

    public boolean isAlwaysBracketed(String name) {
        return has(name) && !bare.contains(name);
    }

    public boolean noneIsBracketed() {
        return bare.size() == all.size();
    }

    /** Whether each is a capital letter, perhaps with a prime or an index, as in a textbook's exercises. */
    public boolean areLetters() {
        return all.stream().allMatch(Names::isLetter);
    }

    public static boolean isLetter(String name) {
        return LETTER.matcher(name).matches();
    }

    /** The length of the longest one that stands in a text at a position, or 0. */
    public int longestAt(String text, int at) {
        for (int length : lengths.headSet(text.length() - at, true).descendingSet()) {
            if (has(text.substring(at, at + length))) {
                return length;
            }
        }
        return 0;
    }

    /** Whether one of them ends just before a position. */
    public boolean endsAt(String text, int end) {
        return lengths.headSet(end, true).stream().anyMatch(length -> has(text.substring(end - length, end)));
    }
}

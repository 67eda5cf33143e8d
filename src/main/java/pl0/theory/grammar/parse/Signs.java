package pl0.theory.grammar.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names that lexers give to signs, so that {@code (OPE, becomes)} matches {@code :=}, and {@code +} matches PLUS. */
final class Signs {
    private static final String GROUPS = """
            + plus | - minus | * times | / slash | % percent | := becomes
            = equal eql | # <> != notequal neq | < lessthan lss | <= lessequal leq | > greaterthan gtr | >= greaterequal geq
            ( lparen | ) rparen | [ lbracket | ] rbracket | { lbrace | } rbrace
            , comma | ; semicolon | : colon | . period | .. dots | ? question
            ! exclamation | += plusbecomes | -= minusbecomes | *= timesbecomes | /= slashbecomes""";

    private static final Map<String, List<String>> SYNONYMS = synonyms();

    private Signs() {}

    private static Map<String, List<String>> synonyms() {
        Map<String, List<String>> synonyms = new HashMap<>();
        for (String group : GROUPS.split(" \\| |\n", -1)) {
            List<String> words = List.of(group.split(" "));
            words.forEach(word -> synonyms.put(word, words));
        }
        return Map.copyOf(synonyms);
    }

    /** All ways to write a sign, its usual spelling first. None if the word is no sign. */
    static List<String> synonyms(String word) {
        return SYNONYMS.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
    }
}

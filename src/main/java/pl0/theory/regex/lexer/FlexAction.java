package pl0.theory.regex.lexer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the C code of a Flex rule does, as far as can be told without running it. */
final class FlexAction {
    private static final Set<String> MOVES = Set.of("BEGIN", "yy_push_state", "yy_pop_state");
    private static final Set<String> BRANCHES = Set.of("if", "switch", "while", "for", "?");
    private static final Set<String> MOVES_INPUT = Set.of(
            "input",
            "yyinput",
            "unput",
            "yyunput",
            "yyless",
            "yymore",
            "getchar",
            "yyrestart",
            "yy_switch_to_buffer",
            "yypush_buffer_state");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern PRINTS = Pattern.compile("(?i)\\w*(?:print|put[sc]|echo|cout|cerr)\\w*");
    private static final Pattern COMPLAINS = Pattern.compile(
            "(?i)error|illegal|invalid|unknown|unrecogni|unexpected|unterminated|unclosed|mysterious|错误|非法");
    private static final Pattern ITS_CHARACTER = Pattern.compile("(?:int|char)?(?:\\*yytext|yytext\\[0])");
    private final List<String> own;

    /** With the tokens of each macro and function of the file that the action names. */
    private final List<String> all;

    FlexAction(String code, Map<String, List<String>> routines) {
        own = CCode.tokens(code);
        all = new ArrayList<>(own);
        new LinkedHashSet<>(own).forEach(word -> all.addAll(routines.getOrDefault(word, List.of())));
    }

    boolean isEmpty() {
        return own.stream().allMatch(token -> "{};%".contains(token));
    }

    boolean prints() {
        return all.stream()
                .anyMatch(token -> isName(token) && PRINTS.matcher(token).matches());
    }

    /** Whether it calls anything but Flex's own means of changing the start condition. */
    boolean calls() {
        return prints()
                || IntStream.range(0, own.size())
                        .anyMatch(at -> isName(own.get(at))
                                && at(own, at + 1).equals("(")
                                && !MOVES.contains(own.get(at))
                                && !BRANCHES.contains(own.get(at)));
    }

    /** Whether it reports a mistake, whatever the match. */
    boolean complains() {
        return calls() && !branches() && mentionsAnError();
    }

    boolean mentionsAnError() {
        return own.stream().anyMatch(token -> COMPLAINS.matcher(token).find());
    }

    boolean names(String word) {
        return own.contains(word);
    }

    /** Whether its one {@code return}, or else all that it does, depends on an {@code if}. */
    boolean mayDoNothing() {
        int outermost = at(own, 0).equals("{") ? 1 : 0;
        int returned = own.indexOf("return");
        if (returned < 0) {
            return at(own, outermost).equals("if") && !names("else");
        }
        List<String> before = own.subList(0, returned);
        int depth = Collections.frequency(before, "{") - Collections.frequency(before, "}");
        return returned == own.lastIndexOf("return")
                && names("if")
                && (depth > outermost || Set.of(")", "else").contains(at(own, returned - 1)));
    }

    /** Whether it, or a routine that it calls to change the start condition, makes a choice. */
    boolean branches() {
        return !Collections.disjoint(
                Collections.disjoint(own, MOVES) && !changes().isEmpty() ? all : own, BRANCHES);
    }

    boolean returns() {
        return all.contains("return") && !results().equals(List.of("0"));
    }

    /** The word with which it ends the scan, if it does. */
    Optional<String> stop() {
        return results().equals(List.of("0"))
                ? Optional.of("return 0")
                : own.stream().filter(Set.of("yyterminate", "exit")::contains).findFirst();
    }

    /** The words with which it reads text, gives text back, or passes the match on. */
    List<String> inputMoves() {
        return IntStream.range(0, all.size())
                .filter(at -> all.get(at).equals("REJECT")
                        || (MOVES_INPUT.contains(all.get(at)) && at(all, at + 1).equals("(")))
                .mapToObj(all::get)
                .distinct()
                .toList();
    }

    /** A change of the start condition. The name is empty for {@link Context.Move#POP}. */
    record Change(Context.Move move, String condition) {}

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            if (MOVES.contains(all.get(at)) && !at(all, at - 1).equals("return")) {
                String name = at(all, at(all, at + 1).equals("(") ? at + 2 : at + 1);
                changes.add(
                        switch (all.get(at)) {
                            case "BEGIN" -> new Change(Context.Move.BEGIN, name);
                            case "yy_push_state" -> new Change(Context.Move.PUSH, name);
                            default -> new Change(Context.Move.POP, "");
                        });
            }
        }
        return changes;
    }

    /** The token that it returns, if it returns just one and says so plainly. */
    Optional<String> token() {
        List<String> results = results();
        if (results.size() != 1) {
            return Optional.empty();
        }
        String result = results.get(0);
        if (ITS_CHARACTER.matcher(result).matches()) {
            return Optional.of(Rule.ITS_CHARACTER);
        }
        return Optional.of(result).filter(name -> name.matches("-?\\w++|'.+'"));
    }

    /** A name for a rule without a {@link #token}: from what it returns, prints or passes on. */
    Optional<String> hint() {
        return NameHints.in(own);
    }

    /** The variables that it counts up or down, as the sign says: {@code n++}, {@code ++n} or {@code n += 1}. */
    List<String> counters(String sign) {
        return IntStream.range(0, own.size())
                .filter(at -> own.get(at).equals(sign) && Set.of(sign, "=").contains(at(own, at + 1)))
                .mapToObj(at -> isName(at(own, at - 1)) ? at(own, at - 1) : at(own, at + 2))
                .filter(FlexAction::isName)
                .toList();
    }

    /** What follows each {@code return}, without brackets and without a prefix such as {@code Parser::}. */
    private List<String> results() {
        Set<String> results = new LinkedHashSet<>();
        for (int at = 0; at < own.size(); at++) {
            if (own.get(at).equals("return")) {
                StringBuilder result = new StringBuilder();
                for (; at + 1 < own.size() && !own.get(at + 1).equals(";"); at++) {
                    String token = own.get(at + 1);
                    boolean isCall = token.equals("(") && isName(own.get(at)) && !result.isEmpty();
                    result.append(!isCall && (token.equals("(") || token.equals(")")) ? "" : token);
                }
                results.add(result.toString().replaceFirst("^(?:\\w++::)++(?:make_(\\w++)\\(.*)?", "$1"));
            }
        }
        return List.copyOf(results);
    }

    private static boolean isName(String token) {
        return NAME.matcher(token).matches();
    }

    static String at(List<String> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
    }
}

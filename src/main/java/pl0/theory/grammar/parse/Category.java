package pl0.theory.grammar.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of token that have many texts, with the names that courses give them, the surest first. */
enum Category {
    NAME("[\\p{L}_][\\p{L}\\p{N}_]*+", "id ident identifier idn identfr idenfr 标识符 name 变量 i"),
    NUMBER(
            "\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?",
            "num number 无符号整数 整数 常数 数 数字 无符号数 常量 intconst int_const intcon int_literal constant digit digits"
                    + " literal const integer n"),
    STRING("\"(?:[^\"\\\\\\n]|\\\\.)*+\"", "str string_literal strcon 字符串 string"),
    CHARACTER("'(?:[^'\\\\\\n]|\\\\.)*+'", "character char_literal charcon 字符 char");

    final Pattern shape;
    private final String names;

    Category(String shape, String names) {
        this.shape = Pattern.compile(shape);
        this.names = names;
    }

    /** The kind {@code CONST} may also be the keyword's, so the text must not just repeat it. */
    static Optional<Category> of(Lexeme lexeme) {
        String kind = lexeme.kind();
        String text = lexeme.text();
        if (NUMBER.shape
                        .matcher(text)
                        .region(text.startsWith(".") ? 1 : 0, text.length())
                        .lookingAt()
                && !NAME.isCalled(kind)
                && !STRING.isCalled(kind)
                && !CHARACTER.isCalled(kind)) {
            return Optional.of(NUMBER);
        }
        boolean nameless = kind.chars().allMatch(Character::isDigit);
        return Stream.of(values())
                .filter(category -> nameless
                        ? category.shape.matcher(text).matches()
                        : category.isCalled(kind) && (category == NAME || !kind.equalsIgnoreCase(text)))
                .findFirst();
    }

    boolean isCalled(String word) {
        return (" " + names + " ").contains(" " + word.toLowerCase(Locale.ROOT) + " ");
    }

    List<String> names() {
        return List.of(names.split(" "));
    }
}

package pl0.source;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import pl0.runtime.Fault;

/** Every message exists in Chinese, and takes the same arguments there. */
class TranslationTest {
    private static final Pattern PLACE = Pattern.compile("\\{\\d}");
    private static final Pattern CODE = Pattern.compile("'[^' ]*'");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2}");
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");

    @Test
    void everyPhraseIsTranslated() {
        List<Phrase> phrases =
                Phrases.all().values().stream().flatMap(List::stream).toList();
        assertTrue(phrases.containsAll(List.of(Code.UNDECLARED_NAME, Help.DECLARE_IT, Severity.ERROR)));
        for (Phrase phrase : phrases) {
            assertTrue(isTranslated(phrase.in(Language.EN), phrase.in(Language.ZH)), phrase.toString());
        }
    }

    /** Each factory is called with arguments that look like places. */
    @Test
    void everyRunTimeErrorIsTranslated() throws ReflectiveOperationException {
        List<Method> factories = Arrays.stream(Fault.class.getDeclaredMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && Modifier.isPublic(method.getModifiers()))
                .toList();
        assertFalse(factories.isEmpty());
        for (Method factory : factories) {
            Object[] arguments = new Object[factory.getParameterCount()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = factory.getParameterTypes()[i] == String.class ? "{" + i + "}" : (Object) (7770 + i);
            }
            Fault fault = (Fault) factory.invoke(null, arguments);
            assertTrue(isTranslated(asTemplate(fault.text(false)), asTemplate(fault.text(true))), factory.toString());
        }
    }

    @Test
    void aMissingTranslationOrPlaceIsNoticed() {
        assertFalse(isTranslated("'{0}' is wrong", "'{0}' is wrong"));
        assertFalse(isTranslated("is wrong", ""));
        assertFalse(isTranslated("'{0}' is {1}", "'{0}' 是"));
    }

    private static String asTemplate(String text) {
        return text.replaceAll("777(\\d)", "{$1}");
    }

    private static boolean isTranslated(String english, String chinese) {
        boolean hasWords = WORD.matcher(CODE.matcher(english).replaceAll("")).find();
        return places(english).equals(places(chinese))
                && !chinese.isBlank()
                && (!hasWords || HAN.matcher(chinese).find());
    }

    private static Set<String> places(String text) {
        return PLACE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}

package pl0.web.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl0.compiler.LanguageOption;
import pl0.course.BundledCourses;

class SubmissionTest {
    @Test
    void thePageOffersTheOptionsOfTheTable() throws IOException {
        String script;
        try (InputStream in = Submission.class.getResourceAsStream("dialect.js")) {
            script = new String(in.readAllBytes(), UTF_8);
        }
        String literal = script.replaceFirst("(?s).*const CHOICES = (.*?),\\s*};.*", "$1}");
        Map<String, List<String>> offered = new HashMap<>();
        JsonParser.parseString(literal)
                .getAsJsonObject()
                .asMap()
                .forEach((key, values) -> offered.put(
                        key,
                        values.getAsJsonArray().asList().stream()
                                .map(JsonElement::getAsString)
                                .toList()));

        Map<String, List<String>> table = new HashMap<>();
        for (LanguageOption option : LanguageOption.values()) {
            table.put(Submission.key(option), option.isSwitch() ? List.of("false", "true") : option.choices());
        }
        assertEquals(table, offered);
        assertEquals(
                String.join(" ", BundledCourses.NAMES), script.replaceFirst("(?s).*const COURSES = \"(.*?)\".*", "$1"));
    }
}

package pl0.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static pl0.compiler.LanguageOption.INT;
import static pl0.compiler.LanguageOption.OVERFLOW;
import static pl0.compiler.LanguageOption.STD;

import java.util.Map;
import org.junit.jupiter.api.Test;
import pl0.dialect.Standard;
import pl0.types.Arithmetic;

class OptionsTest {
    @Test
    void aLaterSettingOverridesAnEarlierOneAndNoOther() {
        Options options = Options.DEFAULT.with(INT, "64").with(OVERFLOW, "WRAP").with(INT, "32");
        assertEquals(new Arithmetic(false, true), options.arithmetic());
        assertEquals(Map.of(INT, "32", OVERFLOW, "wrap"), options.given());
    }

    @Test
    void everyStandardCanBeChosen() {
        for (Standard standard : Standard.values()) {
            assertEquals(
                    standard.dialect(),
                    Options.DEFAULT.with(STD, standard.name()).dialect());
        }
        assertThrows(IllegalArgumentException.class, () -> Options.DEFAULT.with(STD, "pascal"));
    }

    @Test
    void theTextHasEveryValueWhetherGivenOrNot() {
        assertEquals(
                "std=extended overflow=check int=64 case-sensitive=off Werror=false optimize=true lang=EN",
                Options.DEFAULT.with(INT, "64").with(STD, "extended").toString());
    }
}

package pl0.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesTest {
    @ParameterizedTest
    @CsvSource({
        "prog.pl0, Prog",
        "hello-world.pl0, HelloWorld",
        "2-lab.txt, _2Lab",
        "my_GCD v1.2.pl0, MyGCDV12",
        "a$b, AB",
        "实验 一.pl0, 实验一",
        "cafe\u0301.pl0, Caf\u00e9",
        ".pl0, Pl0",
        "+++.pl0, Program"
    })
    void aClassIsNamedAfterItsFile(String file, String name) {
        assertEquals(name, ClassNames.of(file));
    }
}

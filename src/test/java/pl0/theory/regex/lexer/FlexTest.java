package pl0.theory.regex.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.source.Diagnostics;
import pl0.source.Language;
import pl0.source.Source;
import pl0.theory.regex.Limits;

/** In these tables, {@code ¶} is a line end. */
class FlexTest {
    private final Diagnostics diagnostics = Diagnostics.inOrderOfArrival();

    private Optional<Lexer> lexer(String file) {
        return Lexer.of(new Source("a.l", file.replace('¶', '\n')), Limits.DEFAULT, diagnostics);
    }

    private String scan(String file, String text) {
        return lexer(file)
                .orElseThrow(() -> new AssertionError(messages()))
                .scan(new Source("text", text.replace('¶', '\n')), diagnostics)
                .stream()
                .map(token -> token.name() + ":" + token.text().replace('\n', '¶'))
                .collect(Collectors.joining(" "));
    }

    private String messages() {
        return diagnostics.all().stream()
                .map(diagnostic -> diagnostic.message(Language.EN))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            N {D}+¶D [[:digit:]]¶%%¶{N} return N;¶" " ;                 ¦ 12 3    ¦ N:12 N:3
            AB a|b¶%%¶x{AB}{2} return X;                                ¦ xabxba  ¦ X:xab X:xba
            %option noyywrap case-insensitive¶%%¶"if" return IF;        ¦ IFiF    ¦ IF:IF IF:iF
            %%¶(?i:a(?-i:b)) return A;¶(?x: c /* */ d) return C;        ¦ Abcd    ¦ A:Ab C:cd
            %%¶[a-z]{-}[aeiou]+ return C;¶[[:^digit:]] return V;        ¦ bca     ¦ C:bc V:a
            %%¶\\101\\x42ε'a^$b return A;                               ¦ ABε'a^$b ¦ A:ABε'a^$b
            %%¶a |¶b | /* too */¶c { return (X); }                      ¦ abc     ¦ X:a X:b X:c
            %%¶a {¶ f("}", '}'); /* } */¶ return A;¶}¶b¶%%¶int f() {}   ¦ aba     ¦ A:a A:a
            %%¶ int n;¶a return A;¶  b return yy::token::B;¶ /* c */    ¦ ab      ¦ A:a B:b
            %%¶[+*] return *yytext;¶; return ';';                       ¦ +*;     ¦ '+':+ '*':* ';':;
            %%¶^a return S;¶a$ return E;¶a return A;¶\\n line++;        ¦ aaa¶a   ¦ S:a A:a E:a S:a
            H ^#.*¶%%¶{H} return H;¶.|\\n ;                             ¦ a#b¶#c  ¦ H:#c
            %%¶[0-9]+/".." return I;¶[0-9]+\\. return R;¶".." return D; ¦ 1..2.   ¦ I:1 D:.. R:2.
            %x C¶%%¶"{" BEGIN C;¶<C>{¶ "}" BEGIN 0;¶ . ;¶}¶a return A;  ¦ a{a}a   ¦ A:a A:a
            %s C¶%%¶<C>a return C;¶a return A;¶b {BEGIN(C); return B;}  ¦ abab    ¦ A:a B:b C:a B:b
            %x C¶%%¶<*>\\( yy_push_state(C);¶<C>\\) yy_pop_state();¶<C>. ;¶a return A; ¦ ((a)a)a ¦ A:a
            %%¶a return A;¶<<EOF>> return 0;                            ¦ a       ¦ A:a
            """)
    void tokensAreThoseOfFlex(String file, String text, String tokens) {
        assertEquals(tokens, scan(file, text));
        assertEquals("", messages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            %%¶if printf("%s is a keyword\\n", yytext);¶" " ECHO;  ¦ if if ¦ KEYWORD:if KEYWORD:if ¦ token: KEYWORD
            W [a-z]¶%%¶{W}+ n++;¶1 ones++;¶2 ECHO;                 ¦ a12   ¦ W:a ones:1 LINE_5:2   ¦ W, ones, LINE_5
            %{¶#define T(t) return t¶%}¶%%¶a T(NAME);              ¦ a     ¦ NAME:a                ¦ token: NAME
            %%¶a return f() ? ID : TYPE;                           ¦ a     ¦ ID|TYPE:a             ¦ ID|TYPE
            %%¶a return A;¶b save(yytext);                         ¦ ab    ¦ A:a                   ¦ are skipped
            %%¶a return A;¶. printf("illegal %s", yytext);         ¦ ab    ¦ A:a ERROR:b           ¦ error rule
            %%¶a return A;                                         ¦ ab    ¦ A:a                   ¦ Flex copies it
            %option nodefault¶%%¶a return A;                       ¦ ab    ¦ A:a ERROR:b           ¦ no rule matches
            %%¶a/b+ return X;¶. return A;                          ¦ ab    ¦ A:a A:b               ¦ 'a/b+' is left out
            %%¶a { REJECT; }¶b return B;                           ¦ b     ¦ B:b                   ¦ 'REJECT'
            %%¶a yymore();¶b return B;                             ¦ ab    ¦ B:b                   ¦ 'yymore'
            %%¶a skip();¶b return B;¶%%¶void skip() { input(); }   ¦ ab    ¦ B:b                   ¦ 'input'
            %%¶a { if (on) return A; }                             ¦ a     ¦ A:a                   ¦ every match
            %%¶a return 0;¶b return B;                             ¦ ab    ¦ B:b                   ¦ 'return 0'
            %%¶a | b return B;¶c return C;                         ¦ a     ¦ C:a                   ¦ without spaces
            %%¶ "a" return A;¶b return B;                          ¦ b     ¦ B:b                   ¦ indented
            %%¶\\d return D;                                       ¦ d     ¦ D:d                   ¦ no class in Flex
            %%¶a return A;¶<<EOF>> return END;                     ¦ a     ¦ A:a                   ¦ '<<EOF>>'
            %x C¶%%¶a if (x) BEGIN(C);¶<C>a return C;              ¦ aa    ¦ C:a                   ¦ always goes to
            %x C¶%%¶a return A;¶%%¶main() { BEGIN(C); }            ¦ a     ¦ A:a                   ¦ 'BEGIN'
            %x C¶%%¶a BEGIN(C);¶<C><<EOF>> yyerror("open");        ¦ a     ¦ <<EOF>>:              ¦ error rule
            %x C¶%%¶\\( { n = 1; BEGIN(C); }¶<C>\\( n++;¶<C>\\) if (--n == 0) BEGIN(INITIAL);¶<C>. ;¶a return A; ¦ ((a)a)a ¦ A:a ¦ nested comments
            """)
    void aChoiceOrAnOmissionIsNamed(String file, String text, String tokens, String message) {
        assertEquals(tokens, scan(file, text));
        assertTrue(messages().contains(message), messages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            %{¶%}¶a return A;          ¦ needs a line '%%'
            %{¶%%¶a ;                  ¦ '%{' is never closed
            %%¶a { return A;¶b ;       ¦ '{' is never closed
            %%¶"a ;                    ¦ '"' is never closed
            %%¶{D} ;                   ¦ 'D' has no definition
            D a{D}¶%%¶{D} ;            ¦ uses itself
            %%¶<C>a ;                  ¦ 'C' is not declared
            %%¶(a | b) ;               ¦ a space ends
            %%¶(a/b) ;                 ¦ marks context
            %%¶a{ return A; }          ¦ needs a space
            %%¶a |                     ¦ no rule follows
            #include <x.h>¶%%¶a ;      ¦ no definition
            %%¶%%                      ¦ no rule follows '%%'
            """)
    void aMistakeIsNamed(String file, String message) {
        assertTrue(lexer(file).isEmpty() && diagnostics.hasErrors());
        assertTrue(messages().contains(message), messages());
    }
}

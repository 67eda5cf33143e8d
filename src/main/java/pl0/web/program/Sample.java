package pl0.web.program;

import pl0.source.Language;
import pl0.source.Phrase;

/** The programs of the folder {@code samples}, in the order of the menu. As a phrase, each is its title. */
enum Sample implements Phrase {
    GCD("Greatest common divisor", "最大公约数"),
    PRIMES("Primes", "素数"),
    FACTORIAL("Factorial, by recursion", "递归求阶乘"),
    SCOPES("Static scope", "静态作用域"),
    COLLATZ("Collatz sequence", "角谷猜想"),
    HANOI("Towers of Hanoi", "汉诺塔"),
    SIEVE("Sieve of Eratosthenes", "筛法求素数"),
    QUICKSORT("Quicksort", "快速排序"),
    QUEENS("Six queens", "六皇后问题"),
    YANGHUI("Pascal's triangle", "杨辉三角");

    private final String english;
    private final String chinese;

    Sample(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}

package pl0.web.program;

import pl0.source.Text;

/** The programs of the folder {@code samples}, in the order of the menu. As a phrase, each is its title. */
enum Sample implements Text.Holder {
    GCD(new Text("Greatest common divisor", "最大公约数")),
    PRIMES(new Text("Primes", "素数")),
    FACTORIAL(new Text("Factorial, by recursion", "递归求阶乘")),
    SCOPES(new Text("Static scope", "静态作用域")),
    COLLATZ(new Text("Collatz sequence", "角谷猜想")),
    HANOI(new Text("Towers of Hanoi", "汉诺塔")),
    SIEVE(new Text("Sieve of Eratosthenes", "筛法求素数")),
    QUICKSORT(new Text("Quicksort", "快速排序")),
    QUEENS(new Text("Six queens", "六皇后问题")),
    YANGHUI(new Text("Pascal's triangle", "杨辉三角")),
    NEWTON(new Text("Square roots, with reals", "牛顿法求平方根（实数）")),
    CAESAR(new Text("Caesar's cipher, with chars", "凯撒密码（字符）")),
    CALCULATOR(new Text("A calculator, by recursive descent", "递归下降计算器"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Text text;

    Sample(Text text) {
        this.text = text;
    }

    @Override
    public Text text() {
        return text;
    }
}

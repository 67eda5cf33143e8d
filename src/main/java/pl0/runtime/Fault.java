package pl0.runtime;

/**
 * A run-time error. It is thrown without a place, since the operation that fails does not know where it stands; {@link
 * CallChain#locate} makes the one that users see.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String chinese;

    public Fault(String english, String chinese) {
        super(english);
        this.chinese = chinese;
    }

    public String text(boolean inChinese) {
        return inChinese ? chinese : String.valueOf(getMessage());
    }

    public static Fault overflow(long a, String operator, long b, int bits) {
        return overflow(a + " " + operator + " " + (b < 0 ? "(" + b + ")" : String.valueOf(b)), bits);
    }

    public static Fault overflow(String expression, int bits) {
        return new Fault(
                "integer overflow: " + expression + " does not fit in " + bits + " bits",
                "整数溢出：" + expression + " 超出 " + bits + " 位整数的范围");
    }

    public static Fault divisionByZero(long dividend, String operator) {
        String expression = dividend + " " + operator + " 0";
        return new Fault("division by zero: " + expression, "除数为零：" + expression);
    }

    public static Fault index(String array, long index, long low, long high) {
        String range = low + ".." + high;
        return new Fault(
                "index " + index + " is outside the range " + range + " of '" + array + "'",
                "下标越界：" + index + " 不在数组 '" + array + "' 的下标范围 " + range + " 内");
    }

    public static Fault endOfInput() {
        return new Fault("the input has ended, but the program reads another number", "输入已经结束，程序却还要读入一个数");
    }

    public static Fault notAnInteger(String text) {
        return new Fault("the input '" + text + "' is not an integer", "输入 '" + text + "' 不是整数");
    }

    public static Fault inputOutOfRange(String text, int bits) {
        return new Fault(
                "the input " + text + " does not fit in " + bits + " bits", "输入 " + text + " 超出 " + bits + " 位整数的范围");
    }

    public static Fault stackOverflow() {
        return new Fault("stack overflow: too many nested calls (does the recursion end?)", "栈溢出：调用层次过深（递归是否没有出口？）");
    }

    public static Fault arrayTooLarge(String array, long elements) {
        return new Fault(
                "out of memory: no room on the stack for the array '" + array + "' of " + elements + " elements",
                "内存不足：栈中放不下有 " + elements + " 个元素的数组 '" + array + "'");
    }

    public static Fault outOfMemory() {
        return new Fault("out of memory: the stack of calls and their variables is too large", "内存不足：调用栈及其中的变量过大");
    }
}

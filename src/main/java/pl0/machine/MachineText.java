package pl0.machine;

import pl0.source.Text;

/** What the teaching machines and their assemblers have to say, in English and Chinese. */
public final class MachineText {
    public static final Text NOT_A_REAL = new Text("the cell with the value {0} is no real", "值为 {0} 的单元不是实数");
    public static final Text NO_REAL_LITERAL = new Text("'{0}' is no real", "'{0}' 不是实数");
    public static final Text ABS = new Text("the function 'abs'", "函数 'abs'");
    public static final Text SQRT = new Text("the function 'sqrt'", "函数 'sqrt'");
    public static final Text CHARS = new Text("making, reading or printing a char", "字符的生成、读入或输出");
    public static final Text PRINTED_BOOLEAN = new Text("printing a boolean", "布尔值的输出");
    public static final Text BARE_LINE_END = new Text("a line end without a number before it", "前面没有数的换行");
    public static final Text USE_PCODE = new Text(
            "the p-code machine runs the whole language: {--engine pcode}", "P-code 虚拟机支持全部语言成分：{--engine pcode}");

    // Run-time errors that only a saved listing can have
    public static final Text EMPTY_STACK = new Text("a value is popped from an empty stack", "栈已空，无法弹出操作数");
    public static final Text WILD_ADDRESS =
            new Text("the address {0} is outside the stack, which has {1} cells in use", "地址 {0} 不在栈内（栈中现有 {1} 个单元）");
    public static final Text NO_SUCH_LEVEL =
            new Text("the static links on the stack do not lead {0} levels outwards", "沿栈中的静态链找不到层差为 {0} 的活动记录");
    public static final Text LINKS_OVERWRITTEN = new Text(
            "this frame's links on the stack were overwritten (is its 'int' missing or too small?)",
            "栈中本活动记录的联系单元已被覆盖（是否缺少 'int'，或其分配的单元太少？）");
    public static final Text RAN_OFF_THE_END =
            new Text("the code ends here without a return ('opr 0 0')", "代码到此结束，却没有返回指令 'opr 0 0'");

    // Mistakes in a listing
    public static final Text NO_INSTRUCTIONS = new Text("it has no instructions", "其中没有指令");
    public static final Text NOT_AN_INSTRUCTION = new Text("this line is no instruction of {0}", "此行不是{0}的指令");
    public static final Text PCODE_MACHINE = new Text("the p-code machine", " P-code 虚拟机");
    public static final Text STACK_MACHINE = new Text("the stack machine", "栈式虚拟机");
    public static final Text WRONG_FORM = new Text("this instruction is written {0}", "此指令应写作 {0}");
    public static final Text TWO_INSTRUCTIONS = new Text("each instruction needs a line of its own", "每条指令应独占一行");
    public static final Text UNCLOSED_COMMENT = new Text("this comment is never closed", "注释没有结束");
    public static final Text WRONG_ADDRESS = new Text("the address here should be {0}, not {1}", "此处的地址应为 {0}，而不是 {1}");
    public static final Text JUMP_OUT_OF_RANGE = new Text(
            "the jump to {0} is out of range: the code has the addresses {1} to {2}", "转移目标 {0} 越界：代码的地址范围是 {1} 到 {2}");
    public static final Text OUT_OF_RANGE =
            new Text("the number {0} is out of range: it must be from {1} to {2}", "数 {0} 越界：应在 {1} 到 {2} 之间");
    public static final Text POP_INTO_NUMBER =
            new Text("'pop' needs a local or a global, not a number", "'pop' 的操作数应为局部或全局单元，不能是立即数");
    public static final Text WORDS_DISAGREE =
            new Text("the instruction is {0} in words, but the line says {1}", "此指令的机器码是 {0}，而此行写的是 {1}");
    public static final Text WIDER_INTEGERS = new Text("{--int 64} gives larger integers", "使用 {--int 64} 可得到更大的整数范围");
    public static final Text COMMENT_SIGN = new Text("start a comment with ';' or '//'", "注释请以 ';' 或 '//' 开头");

    private MachineText() {}
}

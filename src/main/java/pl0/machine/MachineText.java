package pl0.machine;

import pl0.runtime.Fault;
import pl0.source.Language;
import pl0.source.Phrase;

/** What the teaching machines and their assemblers have to say, in English and Chinese. */
public enum MachineText implements Phrase {
    BARE_LINE_END("a line end without a number before it", "前面没有数的换行"),
    USE_PCODE("the p-code machine runs the whole language: --engine pcode", "P-code 虚拟机支持全部语言成分：--engine pcode"),

    // Run-time errors that only a saved listing can have
    EMPTY_STACK("a value is popped from an empty stack", "栈已空，无法弹出操作数"),
    WILD_ADDRESS("the address {0} is outside the stack, which has {1} cells in use", "地址 {0} 不在栈内（栈中现有 {1} 个单元）"),
    NO_SUCH_LEVEL("the static links on the stack do not lead {0} levels outwards", "沿栈中的静态链找不到层差为 {0} 的活动记录"),
    LINKS_OVERWRITTEN(
            "this frame's links on the stack were overwritten (is its 'int' missing or too small?)",
            "栈中本活动记录的联系单元已被覆盖（是否缺少 'int'，或其分配的单元太少？）"),
    RAN_OFF_THE_END("the code ends here without a return ('opr 0 0')", "代码到此结束，却没有返回指令 'opr 0 0'"),

    // Mistakes in a listing
    NO_INSTRUCTIONS("it has no instructions", "其中没有指令"),
    NOT_AN_INSTRUCTION("this line is no instruction of {0}", "此行不是{0}的指令"),
    PCODE_MACHINE("the p-code machine", " P-code 虚拟机"),
    STACK_MACHINE("the stack machine", "栈式虚拟机"),
    WRONG_FORM("this instruction is written {0}", "此指令应写作 {0}"),
    TWO_INSTRUCTIONS("each instruction needs a line of its own", "每条指令应独占一行"),
    UNCLOSED_COMMENT("this comment is never closed", "注释没有结束"),
    WRONG_ADDRESS("the address here should be {0}, not {1}", "此处的地址应为 {0}，而不是 {1}"),
    JUMP_OUT_OF_RANGE(
            "the jump to {0} is out of range: the code has the addresses {1} to {2}", "转移目标 {0} 越界：代码的地址范围是 {1} 到 {2}"),
    OUT_OF_RANGE("the number {0} is out of range: it must be from {1} to {2}", "数 {0} 越界：应在 {1} 到 {2} 之间"),
    POP_INTO_NUMBER("'pop' needs a local or a global, not a number", "'pop' 的操作数应为局部或全局单元，不能是立即数"),
    WORDS_DISAGREE("the instruction is {0} in words, but the line says {1}", "此指令的机器码是 {0}，而此行写的是 {1}"),
    WIDER_INTEGERS("--int 64 gives larger integers", "使用 --int 64 可得到更大的整数范围"),
    COMMENT_SIGN("start a comment with ';' or '//'", "注释请以 ';' 或 '//' 开头");

    private final String english;
    private final String chinese;

    MachineText(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    public Fault fault(Object... arguments) {
        Phrase text = with(arguments);
        return new Fault(text.in(Language.EN), text.in(Language.ZH));
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}

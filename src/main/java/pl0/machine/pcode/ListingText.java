package pl0.machine.pcode;

import pl0.source.Phrase;
import pl0.source.Text;

/** What there is to say about p-code and the machines of courses, in English and Chinese. */
final class ListingText {
    static final Text OWN_MACHINE = new Text("pl0's own machine", " pl0 自己的虚拟机");
    static final Text COURSE_MACHINE = new Text("the machine of the course {0}", "课程 {0} 的虚拟机");

    // Why a listing does not fit
    static final Text OPCODE_DISAGREES =
            new Text("opcode {0} is '{1}', but the line says '{2}'", "操作码 {0} 是 '{1}'，而此行写的是 '{2}'");
    static final Text NO_SUCH_OPERATION = new Text("no operation has the number {0}", "没有编号为 {0} 的运算");
    static final Text NAME_NEEDED = new Text(
            "this operation needs a name, since the listing has its own numbers ('{0}' is {1} in it)",
            "此运算必须写出名称，因为清单使用了自己的编号（其中 '{0}' 是 {1}）");
    static final Text TARGET_NOT_SCALED = new Text("the target {0} is no multiple of {1}", "转移目标 {0} 不是 {1} 的倍数");
    static final Text MOD_AS_CONDITION =
            new Text("this is 'mod' there, but it stands where a condition should", "此指令在其中是 'mod'，却出现在条件的位置上");
    static final Text OPERAND_MISSING =
            new Text("this instruction pops an operand that was not pushed", "此指令要弹出的操作数并未入栈");
    static final Text OPERAND_LEFT_OVER = new Text("an operand is left over here", "执行到此处时栈中还有多余的操作数");

    // Help
    static final Text CHOOSE_COURSE = new Text("name your course, as in {--course {0}}", "请指定课程，例如 {--course {0}}");
    static final Text DESCRIBE_MACHINE = new Text(
            "if your machine has other instructions or numbers, describe it in a course file ({pl0 course} has examples)",
            "如果你的虚拟机使用别的指令或编号，请用课程文件描述它（示例见 {pl0 course}）");
    static final Phrase OTHER_MACHINES = new Text(
                    "{0}. The register PM/0 (op r l m), 'op m' machines, HUST's machine (la, lv, lc, fj) and HTW's binary"
                            + " code cannot be run",
                    "{0}。不支持寄存器式 PM/0（op r l m）、'op m' 式虚拟机、HUST 的虚拟机（la、lv、lc、fj）和 HTW 的二进制代码")
            .with(DESCRIBE_MACHINE);
    static final Text SHOW_OWN_CODE =
            new Text("{--course none} shows the code of pl0's own machine", "使用 {--course none} 可查看 pl0 自己的虚拟机的代码");

    private ListingText() {}
}

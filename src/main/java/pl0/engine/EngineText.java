package pl0.engine;

import pl0.source.Language;
import pl0.source.Phrase;

/** The words of a trace, in English and Chinese. */
enum EngineText implements Phrase {
    LEGEND(
            "A line shows the state after its step. A frame is [routine@address ...]; "
                    + "SL = static link, DL = dynamic link, RA = return address; operands follow the |.",
            "每行是执行该步之后的状态。活动记录写作 [过程@地址 ...]；SL = 静态链，DL = 动态链，RA = 返回地址；| 之后是操作数。"),
    STEP("step", "步骤"),
    LINE("line", "行"),
    ADDRESS("addr", "地址"),
    INSTRUCTION("instruction", "指令"),
    REGISTERS("registers", "寄存器"),
    STACK("stack", "栈"),
    MAIN("main", "主程序"),
    MORE_FRAMES("({0} more)", "（另有 {0} 个）"),
    FAILED("(run-time error)", "（运行时错误）");

    private final String english;
    private final String chinese;

    EngineText(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}

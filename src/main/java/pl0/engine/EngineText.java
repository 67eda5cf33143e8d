package pl0.engine;

import pl0.source.Text;

/** The words of a trace, in English and Chinese. */
final class EngineText {
    static final Text LEGEND = new Text(
            "A line shows the state after its step. A frame is [routine@address ...]; "
                    + "SL = static link, DL = dynamic link, RA = return address; operands follow the |.",
            "每行是执行该步之后的状态。活动记录写作 [过程@地址 ...]；SL = 静态链，DL = 动态链，RA = 返回地址；| 之后是操作数。");
    static final Text STEP = new Text("step", "步骤");
    static final Text LINE = new Text("line", "行");
    static final Text ADDRESS = new Text("addr", "地址");
    static final Text INSTRUCTION = new Text("instruction", "指令");
    static final Text REGISTERS = new Text("registers", "寄存器");
    static final Text STACK = new Text("stack", "栈");
    static final Text MAIN = new Text("main", "主程序");
    static final Text MORE_FRAMES = new Text("({0} more)", "（另有 {0} 个）");
    static final Text FAILED = new Text("(run-time error)", "（运行时错误）");

    private EngineText() {}
}

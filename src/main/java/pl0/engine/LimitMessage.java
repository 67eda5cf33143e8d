package pl0.engine;

import pl0.source.Text;

/** What a run says when it has reached one of its {@link LimitedRun.Bounds}. */
final class LimitMessage {
    static final Text STEPS =
            new Text("stopped after {0} steps (is there an endless loop?)", "已执行 {0} 步，程序被终止（是否存在死循环？）");
    static final Text TIME = new Text("stopped after {0} ms (is there an endless loop?)", "已运行 {0} 毫秒，程序被终止（是否存在死循环？）");
    static final Text OUTPUT =
            new Text("stopped after {0} bytes of output (is there an endless loop?)", "已输出 {0} 字节，程序被终止（是否存在死循环？）");

    private LimitMessage() {}
}

package pl0.engine;

import pl0.runtime.Fault;
import pl0.source.Language;
import pl0.source.Phrase;

/** What a run says when it has reached one of its {@link LimitedRun.Bounds}. */
enum LimitMessage implements Phrase {
    STEPS("stopped after {0} steps (is there an endless loop?)", "已执行 {0} 步，程序被终止（是否存在死循环？）"),
    TIME("stopped after {0} ms (is there an endless loop?)", "已运行 {0} 毫秒，程序被终止（是否存在死循环？）"),
    OUTPUT("stopped after {0} bytes of output (is there an endless loop?)", "已输出 {0} 字节，程序被终止（是否存在死循环？）");

    private final String english;
    private final String chinese;

    LimitMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    Fault fault(long limit) {
        return new Fault(with(limit).in(Language.EN), with(limit).in(Language.ZH));
    }
}

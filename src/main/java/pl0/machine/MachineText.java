package pl0.machine;

import pl0.source.Language;
import pl0.source.Phrase;

/** What the teaching machines and their assemblers have to say, in English and Chinese. */
public enum MachineText implements Phrase {
    BARE_LINE_END("a line end without a number before it", "前面没有数的换行"),
    USE_PCODE("the p-code machine runs the whole language: --engine pcode", "P-code 虚拟机支持全部语言成分：--engine pcode");

    private final String english;
    private final String chinese;

    MachineText(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}

package pl0.web.program;

import pl0.source.Language;
import pl0.source.Phrase;

/** What the Program tab's routes say themselves, in English and Chinese. */
enum ProgramMessage implements Phrase {
    STOPPED_BY_ERRORS("Errors stop the compiler before this stage.", "程序有错误，编译未能进行到这一阶段。");

    private final String english;
    private final String chinese;

    ProgramMessage(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }
}

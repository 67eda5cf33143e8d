package pl0.web.program;

import pl0.source.Text;

/** What the Program tab's routes say themselves, in English and Chinese. */
final class ProgramMessage {
    static final Text STOPPED_BY_ERRORS = new Text("Errors stop the compiler before this stage.", "程序有错误，编译未能进行到这一阶段。");

    private ProgramMessage() {}
}

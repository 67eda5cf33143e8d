package pl0.maven;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import pl0.compiler.SourceReader;
import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.Terminal;

/** What the plugin says, in English and Chinese. */
enum Message implements Phrase {
    SKIPPED("PL/0 sources are skipped", "已跳过 PL/0 源文件"),
    NO_SOURCES("No PL/0 sources in {0}", "{0} 中没有 PL/0 源文件"),
    SUMMARY("PL/0 sources: {0} compiled, {1} unchanged, {2} removed", "PL/0 源文件：编译 {0} 个，未改动 {1} 个，移除 {2} 个"),
    FAILED("PL/0 compilation failed:\n{0}", "PL/0 编译失败：\n{0}"),

    INVALID_VALUE("the parameter {0} takes {1}, not '{2}'", "参数 {0} 的取值应为 {1}，而不是 '{2}'"),
    UNKNOWN_ENCODING("there is no encoding '{0}'", "没有编码 '{0}'"),

    // After a file's path
    SAME_CLASS("gives the class {0}, and so does {1}; rename one of them", "会生成类 {0}，{1} 也是如此，请重命名其中一个"),
    REPLACES_CLASS(
            "replaces the class {0}, which pl0 did not write; if that was Java's, run 'mvn clean' once",
            "覆盖了并非由 pl0 生成的类 {0}；如果它原是 Java 类，请运行一次 'mvn clean'"),
    MORE_ERRORS("more errors, not shown: {0}", "另有 {0} 个错误未显示"),
    MORE_WARNINGS("more warnings, not shown: {0}", "另有 {0} 个警告未显示"),
    WARNINGS_ARE_ERRORS("warnings are errors with failOnWarning", "使用 failOnWarning 时，警告视为错误"),
    INVALID_NAME(
            "the name is not valid on this system or in this locale; try a UTF-8 locale",
            "该名称在当前系统或区域设置下无效；请尝试 UTF-8 区域设置"),

    NO_SUCH_FILE("no such file or directory: {0}", "文件或目录不存在：{0}"),
    PERMISSION_DENIED("permission denied: {0}", "没有权限：{0}"),
    NOT_A_DIRECTORY("not a directory: {0}", "不是目录：{0}"),
    LINK_LOOP("a link leads back to its own folder: {0}", "链接指回了它所在的目录：{0}"),
    CANNOT_USE("cannot read or write a file: {0}", "无法读写文件：{0}");

    private final String english;
    private final String chinese;

    Message(String english, String chinese) {
        this.english = english;
        this.chinese = chinese;
    }

    @Override
    public String in(Language language) {
        return language == Language.ZH ? chinese : english;
    }

    /** Text that must be shown in full, such as a path: a plain argument is shortened when long. */
    static Phrase whole(Object text) {
        return language -> Terminal.printable(text.toString());
    }

    /** Why a file operation failed. Java's message for the common causes is only the path. */
    static Phrase of(IOException failure) {
        if (failure instanceof SourceReader.NotASource refused) {
            return refused.reason();
        }
        Message cause = CANNOT_USE;
        if (failure instanceof NoSuchFileException) {
            cause = NO_SUCH_FILE;
        } else if (failure instanceof AccessDeniedException) {
            cause = PERMISSION_DENIED;
        } else if (failure instanceof FileAlreadyExistsException) {
            cause = NOT_A_DIRECTORY;
        } else if (failure instanceof FileSystemLoopException) {
            cause = LINK_LOOP;
        }
        return cause.with(whole(String.valueOf(failure.getMessage())));
    }
}

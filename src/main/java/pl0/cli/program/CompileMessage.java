package pl0.cli.program;

import pl0.source.Text;

/** What {@code pl0 compile} says about the names that it is asked for. */
final class CompileMessage {
    static final Text INVALID_CLASS = new Text(
            "'{0}' cannot name a class: use up to 200 letters, digits and _, with no digit first, and no Java keyword",
            "'{0}' 不能用作类名：请使用字母、数字和 _（至多 200 个），不能以数字开头，也不能是 Java 关键字");
    static final Text QUALIFIED_CLASS =
            new Text("'{0}' cannot name a class: give the package with --package", "'{0}' 不能用作类名：包名请用 --package 指定");
    static final Text INVALID_PACKAGE = new Text(
            "'{0}' cannot name a package: join Java identifiers with dots, as in course.lab1, and use no Java keyword",
            "'{0}' 不能用作包名：请用点号连接 Java 标识符（如 course.lab1），且不能含 Java 关键字");
    static final Text RESERVED_PACKAGE = new Text(
            "the package '{0}' belongs to Java, which would not load the program; choose another",
            "包 '{0}' 属于 Java 自身，其中的程序无法加载；请换一个包名");
    static final Text ONE_NAME_FOR_MANY =
            new Text("--class-name names one class, but there are {0} programs", "--class-name 只能命名一个类，但这里有 {0} 个程序");

    private CompileMessage() {}
}

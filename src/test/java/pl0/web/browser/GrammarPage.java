package pl0.web.browser;

import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** What a user does on the Grammar tab. */
abstract class GrammarPage extends AnyTab {
    static final String EDITOR = "ace.edit('grammar-editor')";

    /** With its first grammar, of sums and products. */
    static void openTab() {
        open("");
        click("#tab-grammar");
        find("#grammar-class-lr1[data-member]");
    }

    static void enter(String grammar) {
        script(EDITOR + ".setValue(arguments[0], 1)", grammar);
    }

    static String grammar() {
        return (String) script("return " + EDITOR + ".getValue()");
    }

    static void show(String view) {
        click("#grammar-view-" + view);
    }

    static void useMethod(String method) {
        new Select(find("#grammar-method")).selectByValue(method);
    }

    static void pickExample(String name) {
        click("#grammar-examples");
        click("[role=menuitem][data-value=" + name + "]");
    }

    static void type(String field, String text) {
        find(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }
}

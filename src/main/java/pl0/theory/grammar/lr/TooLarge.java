package pl0.theory.grammar.lr;

import pl0.source.Language;
import pl0.source.Phrase;
import pl0.source.PhrasedException;

/** The work would pass one of its {@link Limits}. */
public final class TooLarge extends PhrasedException {
    private static final long serialVersionUID = 1L;

    /** Which limit it is. */
    public enum Limit implements Phrase {
        STATES("the {0} automaton has more than {1} states, which is the limit", "{0} 自动机的状态数超过上限 {1}"),
        ITEMS("the {0} automaton has more than {1} items, which is the limit", "{0} 自动机的项目数超过上限 {1}"),
        CELLS(
                "the {0} table has more than {1} cells, which is the limit; --around N shows a part of it",
                "{0} 分析表的单元格数超过上限 {1}；可用 --around N 显示其中一部分"),
        STEPS("the {0} parse takes more than {1} steps, which is the limit", "{0} 分析的步数超过上限 {1}");

        private final String english;
        private final String chinese;

        Limit(String english, String chinese) {
            this.english = english;
            this.chinese = chinese;
        }

        @Override
        public String in(Language language) {
            return language == Language.ZH ? chinese : english;
        }
    }

    public TooLarge(Limit limit, Method method, int most) {
        super(limit.with(method.title(), most));
    }
}

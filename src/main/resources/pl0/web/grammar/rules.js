// How the grammar was read: its numbered rules, its symbols, and what is amiss with them.

import { fill, h } from "../shell/dom.js";
import { panel } from "../shell/layout.js";
import { split } from "../shell/split.js";
import { View } from "../view/view.js";
import { t } from "./texts.js";

/**
 * @param {import('./subject.js').Subject} subject
 * @returns {HTMLElement}
 */
export function rulesPane(subject) {
  const rules = new View({ id: "grammar-rules", name: subject.fileName("rules"), ...subject.pointing() });
  const facts = h("div.facts", { id: "grammar-facts", tabindex: 0, role: "group", "aria-label": t.symbolsRead });
  const symbols = (title, names, kind) => [
    h("h3", title),
    h("p.symbols", names.map((name) => h("span.symbol", { class: kind }, name))),
  ];

  subject.watch(() => {
    if (subject.grammar) {
      const { start, nonterminals, terminals, problems } = subject.grammar;
      rules.show(subject.grammar.rules);
      fill(
        facts,
        symbols(t.start, [start], "nonterminal"),
        symbols(t.nonterminals(nonterminals.length), nonterminals, "nonterminal"),
        symbols(t.terminals(terminals.length), terminals),
        h("h3", t.problems),
        problems.length > 1 && h("ul", problems.slice(0, -1).map((problem) => h("li", problem))),
        h("p.soft", problems.at(-1)),
      );
    }
  });
  subject.editor.onPoint((line) =>
    rules.light({ rows: ({ span }) => line && span && span.start <= line.end && span.end >= line.start }),
  );
  return split(
    { id: "grammar-rules-split", share: 0.52, stackBelow: 520 },
    panel({ title: t.numberedRules, end: rules.tools, body: rules.element }),
    panel({ title: t.symbolsRead, body: facts }),
  );
}

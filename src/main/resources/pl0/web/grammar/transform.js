// The grammar rewritten, step by step, with a button that takes the result into the editor.

import { badge, button, field, textField, toggle } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { panel } from "../shell/layout.js";
import { split } from "../shell/split.js";
import { View } from "../view/view.js";
import { live } from "./live.js";
import { load } from "./source.js";
import { t } from "./texts.js";

const PASSES = ["useless", "leftRecursion", "leftFactor"];

function question({ useless, leftRecursion, leftFactor, order }) {
  return { passes: { useless, left_recursion: leftRecursion, left_factor: leftFactor }, order };
}

/**
 * @param {import('./subject.js').Subject} subject
 * @returns {HTMLElement}
 */
export function transformPane(subject) {
  const { store } = subject;
  const result = new View({ id: "grammar-result", name: subject.fileName("transformed") });
  const steps = h("div.facts", { id: "grammar-changes", tabindex: 0, role: "group", "aria-label": t.changes });
  const verdict = h("span");
  let taken;
  const onClick = () => load(store, taken);
  const take = button({ id: "grammar-take", kind: "primary", icon: "back", label: t.take, onClick });

  function onAnswer({ changes, remarks, ll1, ...answer }) {
    const change = ({ text, rules }) => h("li", text, rules.length > 0 && h("pre.mono", rules.join("\n")));
    taken = { grammar: answer.text, ...(ll1 && { method: "ll1" }) };
    fill(steps, changes.length > 0 && h("ol", changes.map(change)), remarks.map((remark) => h("p.soft", remark)));
    fill(verdict, ll1 ? badge("LL(1)", "good") : badge(t.notLl1, "warn"));
    result.show(answer.result);
  }

  const bound = (key) => ({ id: `grammar-${key}`, store, key, label: t[key] });
  const options = {
    route: "grammar-transform",
    inSight: (state) => state.view === "transform",
    keys: [...PASSES, "order"],
    question,
    onAnswer,
    onCurrent: (current) => (take.disabled = !current),
  };
  const both = split(
    { id: "grammar-transform-split", stackBelow: 620 },
    panel({ title: t.changes, body: steps }),
    panel({ title: t.result, tools: verdict, end: [take, result.tools], body: result.element }),
  );
  return panel({
    tools: h("div.row.switches", PASSES.map((key) => toggle(bound(key)))),
    end: field(t.order, textField({ ...bound("order"), placeholder: t.orderHelp })),
    body: live(subject, options, both),
  });
}

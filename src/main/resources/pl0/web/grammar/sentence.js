// The sentence to parse, and whether it is accepted.

import { describe } from "../editor/underlines.js";
import { select, textField } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { METHODS } from "./method.js";
import { t } from "./texts.js";

const FORMS = [["terminals", t.asTerminals], ["pl0", t.byPl0Lexer], ["c", t.byCLexer], ["pairs", t.asPairs]];

/** A click on a problem selects its place in the sentence. */
function outcome({ problem, run }, field) {
  if (!problem) {
    const notes = run.notes.map((note) => h("span.soft", note));
    return h("p.outcome.accepted", icon("check"), h("b", t.accepted(METHODS[run.method])), notes);
  }
  if (!field.value.trim()) {
    return h("p.outcome", icon("info"), t.typeSentence);
  }
  const onclick = () => {
    field.focus();
    field.setSelectionRange(problem.span.start, problem.span.end);
  };
  const place = h("span.place", `${problem.line}:${problem.column}`);
  return h("button.problem.error", { type: "button", onclick }, describe(problem), place);
}

/**
 * `judge` fills `verdict` from the server's answer.
 * @param {import('../shell/store.js').Store} store
 * @returns {{element: HTMLElement, verdict: HTMLElement, judge: (answer: object) => void}}
 */
export function sentenceBar(store) {
  const bound = (key) => ({ id: `grammar-${key}`, store, key, label: t[key] });
  const field = textField({ ...bound("sentence"), placeholder: t.sentenceHelp, multiline: true });
  const verdict = h("div", { id: "grammar-outcome", role: "status" });
  const title = h("h2", h("label", { for: field.id }, t.sentence));
  field.rows = 1;
  // People press Enter to have their sentence parsed. Only source text needs a new line there.
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing && store.state.form === "terminals") {
      event.preventDefault();
    }
  });
  return {
    element: h("div.bar.sentence", title, field, select({ ...bound("form"), options: FORMS })),
    verdict,
    judge: (answer) => fill(verdict, outcome(answer, field)),
  };
}

// The parse of a sentence: whether it is accepted, and its steps, to play or to read as a table or a derivation.

import { describe } from "../editor/underlines.js";
import { segmented, select, textField } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { stepper } from "../shell/stepper.js";
import { View } from "../view/view.js";
import { live } from "./live.js";
import { METHOD_KEYS, methodOf, METHODS } from "./method.js";
import { player } from "./player.js";
import { t } from "./texts.js";

const FORMS = [["terminals", t.asTerminals], ["pl0", t.byPl0Lexer], ["c", t.byCLexer], ["pairs", t.asPairs]];
const VIEWS = [["play", t.play], ["steps", t.allSteps], ["derivation", t.derivation]];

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

/** The derivation's row after some steps. An LR parser, which has states, goes through it from the last row up. */
function formAt(frames, step) {
  const bottomUp = frames[0].states.length > 0;
  const part = bottomUp ? frames.slice(step) : frames.slice(0, step);
  return part.filter(({ move }) => move === "expand" || move === "reduce").length;
}

/**
 * @param {import('./subject.js').Subject} subject
 * @returns {HTMLElement}
 */
export function parsePane(subject) {
  const { store } = subject;
  const bound = (key, label) => ({ id: `grammar-${key}`, store, key, label });
  const sentence = textField({ ...bound("sentence", t.sentence), placeholder: t.sentenceHelp, multiline: true });
  const verdict = h("div.parse-verdict", { id: "grammar-outcome", role: "status" });
  const control = stepper({ id: "grammar-stepper", onStep: go });
  const play = player(subject);
  const steps = new View({ id: "grammar-steps", name: subject.fileName("steps"), onPick: ({ row }) => go(row + 1) });
  const derivation = new View({ id: "grammar-derivation", name: subject.fileName("derivation") });
  const parts = { play, steps, derivation };
  const choice = segmented({ ...bound("parseView", t.views), options: VIEWS });
  const body = h(
    "div.pane",
    h("div.bar", control.element, h("div.bar-end", steps.tools, derivation.tools, choice)),
    Object.values(parts).map((part) => part.element),
  );
  let frames = [];
  let step = 0;
  let parsed;

  function go(wanted) {
    step = Math.min(wanted, frames.length);
    control.update({ step, last: frames.length });
    play.show(step);
    steps.light({ rows: [step - 1] }, { as: "current" });
    derivation.light({ rows: [formAt(frames, step)] }, { as: "current" });
    lightRule();
  }

  function lightRule() {
    subject.point(store.state.view === "parse" ? frames[step - 1]?.rule : null, "current");
  }

  function onAnswer(answer, request) {
    const { run } = answer;
    // A new parse is shown at its end. The same one in another language stays where it is.
    const same = parsed === JSON.stringify(request);
    parsed = JSON.stringify(request);
    fill(verdict, outcome(answer, sentence));
    body.hidden = !run;
    frames = run?.playback.frames ?? [];
    control.pause();
    if (run) {
      play.load(run);
      steps.show(run.views.steps.view);
      showDerivation(run.views.derivation);
      go(same ? step : frames.length);
    } else {
      lightRule();
    }
  }

  function showDerivation(found) {
    if (found) {
      derivation.show({ kind: "page", sections: [{ ...found, key: "forms", notes: [] }] });
      fill(derivation.tools);
    } else {
      derivation.message({ title: t.noDerivation });
    }
  }

  store.watch(["view"], lightRule);
  store.watch(["parseView"], ({ parseView }) => {
    Object.entries(parts).forEach(([name, { element, tools }]) =>
      [element, tools].forEach((each) => each && (each.hidden = name !== parseView)),
    );
  });
  sentence.rows = 1;
  // People press Enter to have their sentence parsed. Only source text needs a new line there.
  sentence.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing && store.state.form === "terminals") {
      event.preventDefault();
    }
  });
  const form = select({ ...bound("form", t.form), options: FORMS });
  const options = {
    route: "grammar-parse",
    inSight: (state) => state.view === "parse",
    keys: [...METHOD_KEYS, "sentence", "form"],
    question: (state) => ({ ...methodOf(state), sentence: state.sentence, form: state.form }),
    onAnswer,
  };
  return h(
    "div.pane",
    h("div.bar.sentence", h("h2", h("label", { for: sentence.id }, t.sentence)), sentence, form),
    live(subject, options, verdict, body),
  );
}

// One stage of the compiler. While a line is half typed, the last good result stays in sight, dimmed.

import { describe } from "../editor/underlines.js";
import { h } from "../shell/dom.js";
import { language } from "../shell/language.js";
import { panel } from "../shell/layout.js";
import { View } from "../view/view.js";
import { programName } from "./name.js";
import { stageChoice } from "./stage-choice.js";
import { t } from "./texts.js";

const MOST_REASONS = 3;

export class StagePane {
  #store;
  #pointing;
  #outdated = h("p.outdated", { hidden: true }, t.outdated);
  /** What the view on show was asked for with, and in which language. */
  #shown = null;

  /**
   * @param {'left' | 'right'} side
   * @param {import('../shell/store.js').Store} store
   * @param {import('./stage-choice.js').Stage[]} catalogue
   * @param {import('./pointing.js').Pointing} pointing
   */
  constructor(side, store, catalogue, pointing) {
    this.#store = store;
    this.#pointing = pointing;
    this.choice = stageChoice(side, store, catalogue);
    this.view = new View({
      id: `program-${side}`,
      name: () => `${programName(store.state)}-${this.choice.request().stage}`,
      onPoint: (item) => pointing.point(this.view, item),
      onPick: (item) => pointing.pick(this.view, item),
    });
    const { tools, more } = this.choice;
    this.element = panel({ tools, end: [more, this.view.tools], body: [this.view.element, this.#outdated] });
  }

  /**
   * @param {{view: object | null, message: string | null, diagnostics: object[]}} pane its part of the answer
   * @param {object} request its part of the request
   * @param {{ok: boolean, routines: string[]}} answer
   */
  show({ view, message, diagnostics }, request, { ok, routines }) {
    const key = JSON.stringify([this.#store.state.name, request]);
    const outdated = !view && !ok && this.#shown === key + language();
    if (ok) {
      this.choice.offer(routines);
    }
    if (view) {
      this.#shown = key + language();
      this.view.show(forPane(view, request), { key });
      this.#pointing.join(this.view, request.stage === "cfg");
    } else if (outdated) {
      this.#pointing.leave(this.view);
      this.view.stale(true);
    } else {
      this.say({ title: t.nothingYet, detail: message, action: reasons(diagnostics) });
    }
    this.#outdated.hidden = !outdated;
  }

  /** @param {import('../shell/layout.js').Message} message shown in place of the stage */
  say(message) {
    this.#shown = null;
    this.#outdated.hidden = true;
    this.#pointing.leave(this.view);
    this.view.message(message);
  }
}

/** Of the DAGs, the picture or the table. Of quadruples in a listing, the routines' headings stand out. */
function forPane(view, { stage, style }) {
  if (stage === "dag") {
    return view.sections.find(({ illustration }) => illustration === (style === null))?.view ?? view;
  }
  if (stage === "quads" && view.kind === "listing") {
    view.lines.filter((line) => !line.span).forEach((line) => (line.caption = line.text));
  }
  return view;
}

/**
 * @param {import('../editor/underlines.js').Diagnostic[]} diagnostics
 * @returns {HTMLElement[]} the first errors among them, for an empty state
 */
export function reasons(diagnostics) {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .slice(0, MOST_REASONS)
    .map((each) => h("div.problem.error", describe(each), h("span.place", `${each.line}:${each.column}`)));
}

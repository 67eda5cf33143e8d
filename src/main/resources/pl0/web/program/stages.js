// Two stages side by side or one above the other, or one alone. One request refreshes them and the list of problems.

import { segmented } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { liveQuery } from "../shell/query.js";
import { split } from "../shell/split.js";
import { PROGRAM_KEYS, programOf } from "./dialect.js";
import { StagePane } from "./stage-pane.js";
import { layouts, t } from "./texts.js";

const SPLITS = {
  columns: { id: "program-stage-columns", share: 0.53, stackBelow: 680 },
  rows: { id: "program-stage-rows", direction: "column" },
};

/**
 * @param {import('../shell/store.js').Store} store
 * @param {import('./stage-choice.js').Stage[]} catalogue
 * @param {ReturnType<import('../editor/problems.js').problemList>} problems
 * @param {import('./pointing.js').Pointing} pointing
 * @returns {{element: HTMLElement, tools: HTMLElement}}
 */
export function stagePanes(store, catalogue, problems, pointing) {
  const panes = ["left", "right"].map((side) => new StagePane(side, store, catalogue, pointing));
  const element = h("div.pane");
  const options = Object.entries(layouts).map(([layout, label]) => [layout, label, layout]);
  const choice = segmented({ id: "program-layout", store, key: "layout", label: t.layout, options });
  const inSight = ({ view, layout }) => (view === "stages" ? panes.slice(0, layout in SPLITS ? 2 : 1) : []);

  store.watch(["layout"], ({ layout }) => {
    const [left, right] = panes.map((pane) => pane.element);
    fill(element, layout in SPLITS ? split(SPLITS[layout], left, right) : left);
  });

  function sayInstead(message) {
    problems.show([], null);
    panes.forEach((pane) => pane.say(message));
  }

  const query = liveQuery("refresh", {
    busy: element,
    onAnswer(answer, request) {
      // An empty editor is a beginning, and no mistake.
      if (request.source.trim() === "") {
        sayInstead({ icon: "code", title: t.nothingYet, detail: t.placeholder });
        return;
      }
      problems.show(answer.diagnostics, undefined, answer.omitted);
      answer.panes.forEach((shown, index) => panes[index].show(shown, request.panes[index], answer));
    },
    onRefusal: (refusal) => sayInstead({ tone: "bad", title: t.refused, detail: refusal.message }),
  });
  const request = (state) => ({ ...programOf(state), panes: inSight(state).map((pane) => pane.choice.request()) });

  let source = store.state.source;
  store.watch([...PROGRAM_KEYS, "view", "layout", ...panes.flatMap((pane) => pane.choice.keys)], (state) => {
    if (state.source === source) {
      query.askNow(request(state));
    } else {
      source = state.source;
      panes.forEach((pane) => pointing.leave(pane.view));
      query.ask(request(state));
    }
  });
  return { element, tools: h("div.row", h("span.hint", t.pointHint), choice) };
}

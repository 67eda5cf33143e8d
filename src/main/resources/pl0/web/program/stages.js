// Two stages side by side. One request refreshes both, and the list of problems.

import { liveQuery } from "../shell/query.js";
import { split } from "../shell/split.js";
import { PROGRAM_KEYS, programOf } from "./dialect.js";
import { StagePane } from "./stage-pane.js";

/**
 * @param {import('../shell/store.js').Store} store
 * @param {import('./stage-choice.js').Stage[]} catalogue
 * @param {ReturnType<import('../editor/problems.js').problemList>} problems
 * @param {import('./pointing.js').Pointing} pointing
 * @returns {HTMLElement}
 */
export function stagePanes(store, catalogue, problems, pointing) {
  const panes = ["left", "right"].map((side) => new StagePane(side, store, catalogue, pointing));
  const element = split(
    { id: "program-stage-split", share: 0.53, stackBelow: 680 },
    panes[0].element,
    panes[1].element,
  );
  const query = liveQuery("refresh", {
    busy: element,
    onAnswer(answer, request) {
      problems.show(answer.diagnostics, undefined, answer.omitted);
      answer.panes.forEach((shown, index) => panes[index].show(shown, request.panes[index], answer));
    },
    onRefusal(refusal) {
      problems.show([], null);
      panes.forEach((pane) => pane.refuse(refusal));
    },
  });
  const request = (state) => ({
    ...programOf(state),
    panes: state.view === "stages" ? panes.map((pane) => pane.choice.request()) : [],
  });

  let source = store.state.source;
  store.watch([...PROGRAM_KEYS, "view", ...panes.flatMap((pane) => pane.choice.keys)], (state) => {
    if (state.source === source) {
      query.askNow(request(state));
    } else {
      source = state.source;
      panes.forEach((pane) => pointing.leave(pane.view));
      query.ask(request(state));
    }
  });
  return element;
}

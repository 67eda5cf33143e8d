// The mode for a regex: on the left the regex and the questions about it, and on the right its automata.

import { fill, h } from "../shell/dom.js";
import { panel } from "../shell/layout.js";
import { liveQuery } from "../shell/query.js";
import { split } from "../shell/split.js";
import { comparison } from "./comparison.js";
import { regexNotation } from "./notation.js";
import { regexInput } from "./regex-input.js";
import { pastLimit } from "./result.js";
import { Stages } from "./stages.js";
import { t } from "./texts.js";
import { Word } from "./word.js";

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {HTMLElement}
 */
export function regexMode(store) {
  const stages = new Stages(store);
  const word = new Word(store, stages.automaton);
  const other = comparison(store);
  const input = regexInput(store, () => word.focus(), [word, other.editor]);
  // They wait for the automaton, so that a path always fits its picture, and a hopeless regex is tried only once.
  const follow = (request) => [word, other].forEach((part) => part.follow(request));

  const query = liveQuery("regex", {
    busy: stages.element,
    onAnswer({ report, result }, request) {
      input.show(report, result?.notes ?? []);
      if (result) {
        stages.show(result, request);
      } else if (pastLimit(report)) {
        stages.message(pastLimit(report));
      } else {
        stages.outdate(request.stage);
      }
      follow(result && request);
    },
    onRefusal({ message }) {
      input.show({ diagnostics: [] }, []);
      stages.message({ tone: "bad", title: message });
      follow(null);
    },
  });
  let asked = store.state.regex;
  store.watch(["regex", "plusIsOr", "complete", "stage"], ({ regex, plusIsOr, complete, stage }) => {
    (regex === asked ? query.askNow : query.ask)({ regex, plusIsOr, complete, stage });
    asked = regex;
  });

  const reminder = h("div.panel-body");
  const notation = panel({ id: "regex-notation", title: t.notation, body: reminder });
  store.watch(["plusIsOr"], ({ plusIsOr }) => fill(reminder, regexNotation(plusIsOr)));
  return split(
    { id: "regex-split", share: 0.32, stackBelow: 740 },
    h("div.column.regex-questions", input.element, word.element, other.element, notation),
    stages.element,
  );
}

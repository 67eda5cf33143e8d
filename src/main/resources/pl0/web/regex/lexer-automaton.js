// The automaton of a lexer. It is asked for only while it is in sight, since drawing it takes time.

import { button } from "../shell/controls.js";
import { liveQuery } from "../shell/query.js";
import { Automaton } from "./automaton.js";
import { pastLimit } from "./result.js";
import { t } from "./texts.js";

/** @typedef {import('./automaton.js').Part} Part */

/** The start of a larger lexer has so many edges that they fill the pane. */
const MOST_STATES = 50;

/**
 * @param {import('../shell/store.js').Store} store
 * @param {(rule: number) => void} onRule hears the rule of the state that is pointed at, or -1
 * @returns {{picture: Part, table: Part, pointAtRule: (rule: number) => void}}
 */
export function lexerAutomaton(store, onRule) {
  /** For each state, the number of its rule. */
  let accepts = [];
  let shown = false;
  let oneOfSeveral = false;
  let drawsAll = false;
  const automaton = new Automaton({
    id: "lexer",
    name: () => (oneOfSeveral ? "lexer-dfa-INITIAL-part" : "lexer-dfa"),
    onPoint: (state) => onRule(accepts[state] ?? -1),
  });

  function show(dfa, rules) {
    const onClick = () => {
      drawsAll = true;
      query.askNow({ rules: store.state.rules });
    };
    const action = button({ id: "lexer-draw", label: t.draw, onClick });
    const crowded = accepts.length > MOST_STATES && !drawsAll;
    automaton.show(dfa, rules, crowded ? { icon: "automaton", title: t.crowded, detail: t.undrawnHelp, action } : null);
    shown = true;
  }

  const query = liveQuery("lex-dfa", {
    busy: automaton.picture.element,
    onAnswer({ report, result }, { rules }) {
      accepts = result?.accepts ?? [];
      if (result) {
        oneOfSeveral = result.oneOfSeveral;
        show(result.automaton, rules);
      } else if (pastLimit(report)) {
        shown = false;
        automaton.message(pastLimit(report));
      } else if (shown) {
        automaton.outdate();
      } else {
        automaton.message({ title: t.mendFirst });
      }
    },
    onRefusal({ message }) {
      shown = false;
      automaton.message({ tone: "bad", title: message });
    },
  });
  store.watch(["rules", "lexerView"], ({ rules, lexerView }) => {
    accepts = [];
    if (lexerView !== "tokens") {
      query.ask({ rules });
    } else {
      query.cancel();
    }
  });
  return {
    picture: automaton.picture,
    table: automaton.table,
    pointAtRule: (rule) =>
      automaton.point(accepts.flatMap((each, state) => (rule >= 0 && each === rule ? [String(state)] : []))),
  };
}

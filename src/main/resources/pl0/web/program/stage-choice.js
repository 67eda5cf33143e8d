// The controls that choose what one pane shows: the flags of `pl0 show`, each offered where it has an effect.

import { dropDown, field, toggle } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { popover } from "../shell/menu.js";
import { stages, styles, t } from "./texts.js";

/**
 * @typedef {object} Stage
 * @property {string} stage
 * @property {string[]} styles
 * @property {boolean} takesSource
 * @property {boolean} takesRoutine
 * @property {boolean} takesOptimize
 */

/** `pl0 show dag` gives a picture and a table together. A pane has room for one of them. */
const stylesOf = ({ stage, styles: suited }) => (stage === "dag" ? ["picture", ...suited] : suited);

/**
 * @param {'left' | 'right'} side
 * @param {import('../shell/store.js').Store} store
 * @param {Stage[]} catalogue
 * @returns the controls, the keys of the store that they set, and what those ask of the server
 */
export function stageChoice(side, store, catalogue) {
  const key = (name) => side + name;
  const id = (name) => `program-${side}-${name}`;
  const keys = ["Stage", "Style", "Routine", "Optimize", "WithSource"].map(key);
  const chosen = () => catalogue.find(({ stage }) => stage === store.state[key("Stage")]) ?? catalogue[0];
  const stageOptions = catalogue.map(({ stage }) => [stage, stages[stage]]);
  let routines = [];

  function style() {
    const offered = stylesOf(chosen());
    return [store.state[key("Style")], "picture", "table", offered[0]].find((each) => offered.includes(each));
  }

  function request() {
    const { stage, styles: suited, takesRoutine, takesOptimize, takesSource } = chosen();
    const { state } = store;
    return {
      stage,
      style: suited.includes(style()) ? style() : null,
      routine: (takesRoutine && state[key("Routine")]) || null,
      optimize: takesOptimize && state[key("Optimize")],
      withSource: takesSource && state[key("WithSource")],
    };
  }

  const list = (name, label) =>
    dropDown({ id: id(name.toLowerCase()), label, onChoose: (value) => store.set({ [key(name)]: value }) });
  const [stageList, styleList, routineList] = [
    list("Stage", t.stage),
    list("Style", t.style),
    list("Routine", t.routine),
  ];
  const optimize = toggle({ id: id("optimize"), store, key: key("Optimize"), label: t.optimize });
  const withSource = toggle({ id: id("source"), store, key: key("WithSource"), label: t.withSource });
  const content = h("div.column", field(t.routine, routineList.element), withSource);
  const more = popover({ id: id("more"), icon: "options", label: t.more, compact: true, content });

  function show() {
    const stage = chosen();
    const wanted = request();
    const names = [...new Set([...routines, wanted.routine])].filter(Boolean);
    const offered = stylesOf(stage).map((each) => [each, styles[each]]);
    stageList.show(stageOptions, stage.stage);
    styleList.show(offered, style());
    routineList.show([["", t.allRoutines], ...names.map((name) => [name, name])], wanted.routine ?? "");
    styleList.element.hidden = offered.length === 1;
    optimize.hidden = !stage.takesOptimize;
    withSource.hidden = !stage.takesSource;
    more.hidden = !stage.takesRoutine;
    more.classList.toggle("changed", wanted.routine !== null || wanted.withSource);
  }

  store.watch(keys, show);
  return {
    tools: [stageList.element, styleList.element, optimize],
    more,
    keys,
    request,
    offer(found) {
      routines = found;
      show();
    },
  };
}

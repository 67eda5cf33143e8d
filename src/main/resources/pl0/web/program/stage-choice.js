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

/**
 * @param {'left' | 'right'} side
 * @param {import('../shell/store.js').Store} store
 * @param {Stage[]} catalogue
 * @returns {{tools: Node[], more: Node, keys: string[], request: () => object, offer: (routines: string[]) => void}}
 */
export function stageChoice(side, store, catalogue) {
  const key = (name) => side + name;
  const id = (name) => `program-${side}-${name}`;
  const keys = ["Stage", "Style", "Routine", "Optimize", "WithSource"].map(key);
  const chosen = () => catalogue.find(({ stage }) => stage === store.state[key("Stage")]) ?? catalogue[0];
  let routines = [];

  function request() {
    const { stage, styles: suited, takesRoutine, takesOptimize, takesSource } = chosen();
    const { state } = store;
    return {
      stage,
      style: [state[key("Style")], "table", suited[0]].find((style) => suited.includes(style)),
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
    stageList.show(
      catalogue.map((each) => [each.stage, stages[each.stage]]),
      stage.stage,
    );
    styleList.show(
      stage.styles.map((style) => [style, styles[style]]),
      wanted.style,
    );
    routineList.show([["", t.allRoutines], ...names.map((name) => [name, name])], wanted.routine ?? "");
    styleList.element.hidden = stage.styles.length === 1;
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

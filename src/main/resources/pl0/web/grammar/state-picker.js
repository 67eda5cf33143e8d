// The choice between all states of an automaton, and one with its neighbours.

import { button, field } from "../shell/controls.js";
import { h, setAttributes } from "../shell/dom.js";
import { t } from "./texts.js";

const ALL = -1;
const MOST = 1_000_000;

const isState = (value) => Number.isInteger(value) && value >= 0 && value < MOST;

/**
 * @param {number} stored
 * @returns {number | null} as a request has it
 */
export const stateOf = (stored) => (isState(stored) ? stored : null);

/**
 * `update` takes an answer, which says how many states there are and which one it is about.
 * @param {string} id
 * @param {import('../shell/store.js').Store} store
 * @param {string} key
 * @returns {{element: HTMLElement, update: (answer: {states: number, around: number | null, large?: boolean}) => void}}
 */
export function statePicker(id, store, key) {
  const oninput = () => store.set({ [key]: stateOf(number.valueAsNumber) ?? ALL });
  const number = h("input.input", { id, type: "number", min: 0, placeholder: t.none, oninput });
  const showAll = () => {
    store.set({ [key]: ALL });
    number.focus();
  };
  const all = button({ id: `${id}-all`, label: t.allStates, onClick: showAll });
  const element = h("div.row", all, field(t.around, number));

  store.watch([key], (state) => {
    if (stateOf(state[key]) !== stateOf(number.valueAsNumber)) {
      number.value = stateOf(state[key]) ?? "";
    }
  });
  all.hidden = true;
  return {
    element,
    update({ states, around, large }) {
      element.hidden = states === 0;
      all.hidden = around === null || Boolean(large);
      setAttributes(number, { placeholder: around ?? t.none });
      number.max = states - 1;
    },
  };
}

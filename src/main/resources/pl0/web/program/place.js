// The step that a machine has reached, and the breakpoints on its instructions. The store holds them with a hash of the
// code that they belong to, so they outlast a reload, and other code starts without them.

import { PROGRAM_KEYS } from "./dialect.js";

/** The keys of the store that make different code. */
export const CODE_KEYS = [...PROGRAM_KEYS, "engine", "engineOptimize"];

const LAST_STEP = 2 ** 31 - 1;

const isCount = (value) => Number.isInteger(value) && value >= 0 && value <= LAST_STEP;

function hashOfCode(state) {
  const text = JSON.stringify(CODE_KEYS.map((key) => state[key]));
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(hash, 16_777_619) + text.charCodeAt(i)) | 0;
  }
  return hash;
}

/**
 * @param {import('../shell/store.js').State} state
 * @returns {{step: number, addresses: number[]}} without whatever else a link may have put there
 */
export function placeOf(state) {
  const { step, addresses } = state.place.code === hashOfCode(state) ? state.place : {};
  return { step: isCount(step) ? step : 0, addresses: [addresses].flat().filter(isCount) };
}

/**
 * @param {import('../shell/store.js').Store} store
 * @param {{step?: number, addresses?: number[]}} change
 */
export function setPlace(store, change) {
  store.set({ place: { ...placeOf(store.state), ...change, code: hashOfCode(store.state) } });
}

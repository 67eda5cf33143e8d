// The typing that was overwritten on one tab, in any window.

import { load, save } from "./storage.js";
import { pick, same } from "./values.js";

/** For each input of a tab, so that work on one never pushes out another. */
const MOST = 20;

/**
 * Keys that are kept and brought back together. A tab has one such input, or one for each of its modes.
 * @typedef {object} Input
 * @property {string} [id]
 * @property {import('./language.js').Words} [title]
 * @property {string[]} keys
 * @property {(state: object) => string} summary the text by which to recognize it
 * @property {object} [shownBy] the choices that bring it into sight
 */

/** @typedef {import('./store.js').Snapshot & {time: number, input: Input, from?: string}} Entry */

export class Earlier {
  #name;
  #inputs;
  #read;
  /** What the storage had no room for lasts as long as the page. */
  #unsaved = [];

  /**
   * @param {string} name the tab's
   * @param {Input[]} inputs
   * @param {(stored: any) => import('./store.js').Snapshot} read
   */
  constructor(name, inputs, read) {
    this.#name = `${name}.earlier`;
    this.#inputs = inputs;
    this.#read = read;
  }

  /**
   * Keeps each input that holds typing which the next state lacks.
   * @param {import('./store.js').Snapshot} snapshot of a whole state
   * @param {object} next
   * @param {string} [from] the other window in which it was typed. Only the latest text of that window is kept
   * @returns {boolean} whether there was any
   */
  keep({ state, typed }, next, from) {
    const lost = typed.filter((key) => state[key] !== next[key]);
    const inputs = this.#inputs.filter(({ keys }) => keys.some((key) => lost.includes(key)));
    for (const input of inputs) {
      const entry = entryOf({ state, typed }, input, Date.now(), from);
      const outdated = (old) => old.input === input && (same(old.state, entry.state) || (from && old.from === from));
      const all = [entry, ...this.list().filter((old) => !outdated(old))];
      const surplus = all.filter((each) => each.input === input).slice(MOST);
      this.#save(all.filter((each) => !surplus.includes(each)));
    }
    return inputs.length > 0;
  }

  /** @returns {Entry[]} the newest first */
  list() {
    const stored = [load(this.#name)]
      .flat()
      .filter((each) => Number.isFinite(each?.time) && each.state?.constructor === Object)
      .flatMap((each) => this.#entries(each));
    return [...this.#unsaved, ...stored].sort((a, b) => b.time - a.time);
  }

  /** A record that names no input holds the whole tab, and gives an entry for each input that has something in it. */
  #entries(record) {
    const snapshot = this.#read({ typed: true, ...record });
    const named = this.#inputs.filter(({ id }) => id === record.input);
    const used = this.#inputs.filter(({ keys }) => keys.some((key) => snapshot.typed.includes(key)));
    return (named.length > 0 ? named : used).map((input) => entryOf(snapshot, input, record.time, record.from));
  }

  /** Where the storage is full, the oldest make room. */
  #save(entries) {
    const records = entries.map(({ typed, input, ...rest }) => ({ ...rest, typedKeys: typed, input: input.id }));
    let fitting = records.length;
    while (fitting > 0 && !save(this.#name, records.slice(0, fitting))) {
      fitting--;
    }
    this.#unsaved = entries.slice(fitting);
  }
}

function entryOf({ state, typed }, input, time, from) {
  const { keys, shownBy } = input;
  const own = typed.filter((key) => keys.includes(key));
  return { time, input, from, state: { ...pick(state, keys), ...shownBy }, typed: own };
}

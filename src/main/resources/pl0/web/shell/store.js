// The input of one tab. Each change is stored at once, so that a reload loses nothing.

import { notify } from "./notices.js";
import { keep, load, recall, save } from "./storage.js";
import { t } from "./texts.js";

const MOST_EARLIER = 20;
let warned = false;

/** @typedef {Record<string, any>} State */

const isObject = (value) => value?.constructor === Object;
const same = (a, b) => a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

export class Store {
  #name;
  #defaults;
  #watchers = [];
  #earlier = [];
  /** Whether the state holds typing that exists nowhere else, unlike a sample, a file or a link. */
  #typed;

  /**
   * @param {string} name
   * @param {State} defaults
   */
  constructor(name, defaults) {
    const stored = recall(name);
    this.#name = name;
    this.#defaults = defaults;
    this.#typed = stored?.typed === true;
    /** @type {State} */
    this.state = this.complete(stored?.state);
  }

  /**
   * A whole state, from anything. What is missing, or of the wrong type, has its default.
   * @param {any} found
   * @returns {State}
   */
  complete(found) {
    return Object.fromEntries(
      Object.entries(this.#defaults).map(([key, value]) => [
        key,
        found?.[key]?.constructor === value.constructor ? found[key] : value,
      ]),
    );
  }

  /** @param {State} patch */
  set(patch) {
    const changed = Object.keys(patch).filter((key) => !same(patch[key], this.state[key]));
    this.state = { ...this.state, ...patch };
    if (!keep(this.#name, { state: this.state, typed: this.#typed }) && this.#typed && !warned) {
      warned = true;
      notify(t.notStored, { tone: "bad" });
    }
    for (const { keys, watcher } of this.#watchers) {
      if (keys.some((key) => changed.includes(key))) {
        watcher(this.state);
      }
    }
  }

  /**
   * Sets a text that the user has typed.
   * @param {string} key
   * @param {string} text
   */
  type(key, text) {
    this.#typed = true;
    this.set({ [key]: text });
  }

  /**
   * Sets what a sample, a file or a link gives. Typing that this would destroy joins the earlier inputs.
   * @param {State} patch
   * @returns {State | null} the state that was put aside
   */
  replace(patch) {
    if (Object.keys(patch).every((key) => same(patch[key], this.state[key]))) {
      return null;
    }
    const aside = this.#typed ? this.state : null;
    if (aside) {
      const others = this.earlier().filter((entry) => !same(entry.state, aside));
      this.#earlier = [{ time: Date.now(), state: aside }, ...others].slice(0, MOST_EARLIER);
      // Where the storage is full, the oldest make room.
      let fitting = this.#earlier.length;
      while (fitting > 0 && !save(`${this.#name}.earlier`, this.#earlier.slice(0, fitting))) {
        fitting--;
      }
    }
    this.#typed = false;
    this.set(patch);
    return aside;
  }

  /**
   * Goes back to an earlier input.
   * @param {State} state
   */
  restore(state) {
    this.replace(state);
    this.#typed = true;
    this.set({});
  }

  /** @returns {{time: number, state: State}[]} the inputs that any window has put aside, the newest first */
  earlier() {
    const stored = [load(`${this.#name}.earlier`)].flat();
    const entries = [...stored, ...this.#earlier].filter(
      (entry) => Number.isFinite(entry?.time) && isObject(entry.state),
    );
    return [...new Map(entries.map((entry) => [entry.time, entry.state]))]
      .map(([time, state]) => ({ time, state: this.complete(state) }))
      .sort((a, b) => b.time - a.time);
  }

  /**
   * Calls the watcher now, and whenever one of these keys changes.
   * @param {string[]} keys
   * @param {(state: State) => void} watcher
   */
  watch(keys, watcher) {
    this.#watchers.push({ keys, watcher });
    watcher(this.state);
  }
}

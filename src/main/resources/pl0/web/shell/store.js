// The state of one tab. Each change is stored at once, so that a reload loses nothing. It is changed in three ways:
//
//   store.set({ view })          a choice, which destroys no text
//   store.type("source", text)   what the user types
//   store.replace({ source, input, breakpoints })
//                                anything else that overwrites a text: a sample, a file, a link, a result taken over
//
// `replace` first keeps the typing that it would destroy among the earlier inputs, and Ctrl+Z then brings back every
// key that it was given. So give it the text together with all that changes with the text, in one call.

import { Earlier } from "./earlier.js";
import { notify } from "./notices.js";
import { load, save } from "./storage.js";
import { t } from "./texts.js";
import { pick, same } from "./values.js";

/** Tells this page's writes to the storage from those of another window. */
const WINDOW = Math.random().toString(36).slice(2);
let warned = false;

/** @typedef {Record<string, any>} State */

/**
 * Some keys of a state.
 * @typedef {object} Snapshot
 * @property {State} state
 * @property {string[]} typed those that hold typing which exists nowhere else, unlike a sample, a file or a link
 */

export class Store {
  #name;
  #defaults;
  #watchers = [];
  #typed;
  /** Names this window's last write of a text. */
  #stamp;
  #writes = 0;
  /** What the last replacement overwrote, until something is typed. */
  #undoable = null;
  /** @type {Snapshot | null} what is being overwritten, while the watchers hear of a replacement */
  overwritten = null;

  /**
   * @param {string} name
   * @param {State} defaults
   * @param {import('./earlier.js').Input[]} [inputs]
   */
  constructor(name, defaults, inputs = []) {
    const own = load(name, "sessionStorage");
    this.#name = name;
    this.#defaults = defaults;
    this.#stamp = own?.stamp ?? null;
    this.inputs = inputs;
    this.earlier = new Earlier(name, inputs, (stored) => this.#read(stored));
    ({ state: this.state, typed: this.#typed } = this.#read(own ?? load(name)));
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
    this.#change(patch, false);
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  type(key, text) {
    this.#typed = [...new Set([...this.#typed, key])];
    this.#undoable = null;
    this.#change({ [key]: text }, true);
  }

  /**
   * @param {State} patch
   * @param {string[]} [typed] those of its keys that hold typing, when it is an earlier input
   * @returns {Snapshot | null} what it overwrote, if there was typing among that
   */
  replace(patch, typed = []) {
    const keys = Object.keys(patch);
    const changed = keys.filter((key) => !same(patch[key], this.state[key]));
    if (changed.length === 0) {
      return null;
    }
    const before = this.snapshot(keys);
    const kept = this.earlier.keep({ state: this.state, typed: this.#typed }, { ...this.state, ...patch });
    this.#typed = [...new Set([...this.#typed.filter((key) => !changed.includes(key)), ...typed])];
    this.overwritten = this.#undoable = before;
    this.#change(patch, true);
    this.overwritten = null;
    return kept ? before : null;
  }

  /** @param {Snapshot} snapshot */
  restore({ state, typed }) {
    this.replace(state, typed);
  }

  /** @returns {boolean} whether there was a replacement to take back, with no typing since */
  undo() {
    const before = this.#undoable;
    if (before) {
      this.restore(before);
      this.#undoable = null;
    }
    return before !== null;
  }

  /**
   * @param {string[]} [keys]
   * @returns {Snapshot}
   */
  snapshot(keys = Object.keys(this.state)) {
    return { state: pick(this.state, keys), typed: this.#typed.filter((key) => keys.includes(key)) };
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

  /** A record without `typedKeys` does not say which texts were typed, so each one that is not the default counts. */
  #read(stored) {
    const state = this.complete(stored?.state);
    const texts = Object.keys(state).filter((key) => typeof state[key] === "string");
    const isTyped = Array.isArray(stored?.typedKeys)
      ? (key) => stored.typedKeys.includes(key)
      : (key) => stored?.typed === true && state[key] !== this.#defaults[key];
    return { state, typed: texts.filter(isTyped) };
  }

  #change(patch, ofText) {
    const changed = Object.keys(patch).filter((key) => !same(patch[key], this.state[key]));
    this.state = { ...this.state, ...patch };
    if (!this.#write(ofText) && this.#typed.length > 0 && !warned) {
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
   * Each window has a record for its reloads, and all share one from which a new window starts. Another window's typing
   * in the shared one is never overwritten by a mere choice, and is kept before it is overwritten by a text.
   * @returns {boolean} whether the state will outlast a reload
   */
  #write(ofText) {
    const record = (typedKeys, stamp) => ({ state: this.state, typed: typedKeys.length > 0, typedKeys, stamp });
    const shared = load(this.#name);
    const theirs = this.#read(shared?.stamp === this.#stamp ? null : shared);
    let forAll = false;
    if (ofText || theirs.typed.length === 0) {
      this.earlier.keep(theirs, this.state, String(shared?.stamp).split(" ")[0]);
      this.#stamp = `${WINDOW} ${this.#writes++}`;
      forAll = save(this.#name, record(this.#typed, this.#stamp));
    } else if (theirs.typed.every((key) => theirs.state[key] === this.state[key])) {
      forAll = save(this.#name, record(theirs.typed, shared.stamp));
    }
    if (save(this.#name, record(this.#typed, this.#stamp), "sessionStorage")) {
      return true;
    }
    // An older value must not hide the one just saved.
    save(this.#name, null, "sessionStorage");
    return forAll;
  }
}

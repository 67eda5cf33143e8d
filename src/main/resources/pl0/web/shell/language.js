// Texts in English and Chinese. A text stays a Phrase until it is shown, so that a switch of language can redo it.

import { load, save } from "./storage.js";

const LANGUAGES = ["en", "zh"];
const listeners = [];
let current = [load("language"), ...navigator.languages.map((tag) => tag.slice(0, 2)), "en"].find((each) =>
  LANGUAGES.includes(each),
);

/** @typedef {string | number | Phrase} Words */

/** A text in both languages. `{0}` is its first value, and `{0|step|steps}` a word that agrees with it. */
export class Phrase {
  /**
   * @param {[string, string]} forms
   * @param {Words[]} values
   */
  constructor(forms, values = []) {
    this.forms = forms;
    this.values = values;
  }

  toString() {
    return this.forms[LANGUAGES.indexOf(current)].replace(/\{(\d)(?:\|(.*?)\|(.*?))?\}/g, (_, i, one, many) => {
      const value = this.values[i];
      return one === undefined ? String(value) : value === 1 ? one : many;
    });
  }
}

/**
 * @param {Record<string, [string, string]>} table the English and the Chinese of each text
 * @returns {Record<string, any>} a Phrase for each, or, where it has a `{0}`, a function from the values to one
 */
export function phrases(table) {
  return Object.fromEntries(
    Object.entries(table).map(([name, forms]) => [
      name,
      forms[0].includes("{0") ? (...values) => new Phrase(forms, values) : new Phrase(forms),
    ]),
  );
}

/** @returns {'en' | 'zh'} */
export function language() {
  return current;
}

/** @param {'en' | 'zh'} chosen */
export function setLanguage(chosen) {
  current = chosen;
  save("language", chosen);
  listeners.forEach((listener) => listener());
}

/** @param {() => void} listener called after each switch */
export function onLanguage(listener) {
  listeners.push(listener);
}

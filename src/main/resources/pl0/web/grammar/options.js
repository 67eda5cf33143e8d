// The options that decide how a grammar is read: `--start`, `--epsilon`, `--notation`, `--symbols` and `--end-marker`.

import { field, segmented, textField } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { popover } from "../shell/menu.js";
import { t } from "./texts.js";

/** Their keys in the store and in requests. An empty one is left to the reader. */
export const OPTIONS = { start: "", epsilon: "", notation: "", symbols: "", endMarker: "" };

/** The labels of the values, for the options that are a choice. */
export const CHOICES = { notation: { bnf: "BNF", ebnf: "EBNF" }, symbols: { words: t.words, letters: t.letters } };

/** All that decides which grammar is read. */
export const GRAMMAR_KEYS = ["grammar", ...Object.keys(OPTIONS)];

/**
 * @param {import('../shell/store.js').State} state
 * @returns {{grammar: string, options: object}} the part of a request that is the grammar
 */
export function grammarOf(state) {
  const options = Object.fromEntries(Object.keys(OPTIONS).map((key) => [key, state[key] || null]));
  return { grammar: state.grammar, options };
}

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {HTMLElement}
 */
export function optionsMenu(store) {
  const bound = (key) => ({ id: `grammar-${key}`, store, key, label: t[key] });
  const word = (key, placeholder) => field(t[key], textField({ ...bound(key), placeholder }));
  const choice = (key) =>
    field(t[key], segmented({ ...bound(key), options: [["", t.detect], ...Object.entries(CHOICES[key])] }));
  const content = h(
    "div.options",
    word("start", t.firstLeftSide),
    word("epsilon", t.detect),
    choice("notation"),
    choice("symbols"),
    word("endMarker", "$"),
  );
  const element = popover({ id: "grammar-options", icon: "options", label: t.options, content });
  const keys = Object.keys(OPTIONS);
  store.watch(keys, (state) => element.classList.toggle("changed", keys.some((key) => state[key])));
  return element;
}

// The options that decide how a program is read: `--std`, `--int`, `--overflow` and `--case-sensitive`.

import { field, segmented, toggle } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { popover } from "../shell/menu.js";
import { t } from "./texts.js";

/** Their keys in the store and in requests, and their defaults. */
export const DIALECT = { std: "extended", int: 32, overflow: "check", caseSensitive: false };

/** The keys of the store that make a different program. */
export const PROGRAM_KEYS = ["source", ...Object.keys(DIALECT)];

/**
 * @param {import('../shell/store.js').State} state
 * @param {boolean} [optimize]
 * @returns {{source: string, options: object}} the part of a request that is the program
 */
export function programOf({ source, std, int, overflow, caseSensitive }, optimize = false) {
  return { source, options: { std, int, overflow, caseSensitive, optimize } };
}

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {HTMLElement}
 */
export function dialectMenu(store) {
  const choice = (key, options) =>
    field(t[key], segmented({ id: `program-${key}`, store, key, label: t[key], options }));
  const named = (...values) => values.map((value) => [value, t[value]]);
  const content = h(
    "div.options",
    choice("std", named("extended", "classic", "textbook")),
    choice(
      "int",
      [32, 64].map((bits) => [bits, t.bits(bits)]),
    ),
    choice("overflow", named("check", "wrap")),
    h(
      "div.field",
      h("span.field-label", t.names),
      toggle({ id: "program-case", store, key: "caseSensitive", label: t.caseSensitive }),
    ),
  );
  const element = popover({ id: "program-dialect", icon: "options", label: t.dialect, content });
  store.watch(Object.keys(DIALECT), (state) => {
    element.classList.toggle(
      "changed",
      Object.entries(DIALECT).some(([key, value]) => state[key] !== value),
    );
  });
  return element;
}

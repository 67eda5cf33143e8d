// Reminders of how regexes and rule files are written. The manual has the whole of it.

import { h } from "../shell/dom.js";
import { t } from "./texts.js";

function reminder(entries) {
  return h(
    "dl.regex-notation",
    entries.map(([written, meaning]) => h("div", h("dt.mono", written), h("dd.soft", meaning))),
  );
}

/**
 * @param {boolean} plusIsOr
 * @returns {HTMLElement}
 */
export function regexNotation(plusIsOr) {
  return reminder([
    [plusIsOr ? "r+s" : "r|s", t.union],
    ["rs", t.concatenation],
    ["r*", t.closure],
    [plusIsOr ? "r⁺" : "r+", t.positive],
    ["r?", t.optional],
    ["r{2,5}", t.counted],
    ["[a-z]", t.among],
    ["[^ab]", t.except],
    ["\\d \\s", t.classes],
    [".", t.any],
    ["(r)", t.group],
    ["\\*", t.escaped],
  ]);
}

/** @returns {HTMLElement} */
export function ruleNotation() {
  return reminder([
    ["NAME = regex", t.aRule],
    ["  | regex", t.continued],
    ['"text"', t.exact],
    ["{name}", t.reference],
    ["%helper", t.helper],
    ["%skip", t.skip],
    ["%error", t.error],
    ["%identifier %constant\n%char %string", t.entered],
    ["%keyword %operator\n%delimiter", t.kinds],
    ["%ignore-case", t.ignoreCase],
  ]);
}

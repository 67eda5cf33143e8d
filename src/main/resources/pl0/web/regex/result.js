// What a view shows when the input gives no result.

import { h } from "../shell/dom.js";
import { t } from "./texts.js";

/**
 * @param {import('./regex-input.js').Report} report
 * @returns {import('../shell/layout.js').Message | null} if the input has no mistake, but is past a limit
 */
export function pastLimit({ diagnostics }) {
  const tooLarge = diagnostics.some(({ code }) => code === "too-large");
  return tooLarge ? { tone: "bad", title: t.tooLarge, detail: t.tooLargeHelp } : null;
}

/** @returns {HTMLElement} a label, hidden at first, for a result that an error has left behind */
export function outdatedLabel() {
  return h("p.outdated", { hidden: true }, t.outdated);
}

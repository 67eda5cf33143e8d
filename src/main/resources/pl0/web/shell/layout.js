// The cards that a tab is made of, and what one shows when it has nothing to show.

import { h } from "./dom.js";
import { icon as drawIcon } from "./icons.js";

/** @typedef {import('./dom.js').Child} Child */
/** @typedef {import('./language.js').Words} Words */
/** @typedef {{icon?: string, title: Words, detail?: Words, tone?: 'bad', action?: Child}} Message */

/**
 * @param {{id?: string, title?: Words, tools?: Child, end?: Child, body: Child, foot?: Child}} parts `tools` follow
 *     the title, and `end` stands at the right of the same bar
 * @returns {HTMLElement}
 */
export function panel({ id, title, tools, end, body, foot }) {
  const bar = (title || tools || end) && h("div.bar", title && h("h2", title), tools, end && h("div.bar-end", end));
  return h("section.panel", { id }, bar, h("div.panel-body", body), foot);
}

/**
 * @param {Message} message
 * @returns {HTMLElement}
 */
export function emptyState({ icon, title, detail, tone, action }) {
  return h(
    "div.empty",
    { class: tone, role: "status" },
    drawIcon(icon ?? (tone === "bad" ? "warning" : "info")),
    h("p.empty-title", title),
    detail && h("p.soft", detail),
    action,
  );
}

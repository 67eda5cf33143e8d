// Buttons that open something below them. The browser's popover closes it on Escape and on a click elsewhere.

import { button, iconButton } from "./controls.js";
import { fill, h, setAttributes } from "./dom.js";
import { icon as drawIcon } from "./icons.js";

/** @typedef {import('./language.js').Words} Words */
/** @typedef {{id?: string, label: Words, icon?: string, compact?: boolean}} Opener `compact` shows the icon alone */
/** @typedef {{label: Words, detail?: Words, value?: string, onPick: () => void}} Item */

const MARGIN = 8;

/**
 * @param {Opener & {content: HTMLElement, onOpen?: () => void}} options
 * @returns {HTMLElement}
 */
export function popover({ id, label, icon, compact, content, onOpen }) {
  const opener = compact ? iconButton({ id, icon, label }) : button({ id, label, icon, title: label, kind: "quiet" });
  const sheet = h("div.popover", { popover: "auto" }, content);
  const element = h("span.opener", opener, sheet);
  opener.popoverTargetElement = sheet;
  setAttributes(opener, { "aria-expanded": false });
  sheet.addEventListener("beforetoggle", (event) => {
    setAttributes(opener, { "aria-expanded": event.newState === "open" });
    place(sheet, opener.getBoundingClientRect());
  });
  sheet.addEventListener("toggle", (event) => event.newState === "open" && onOpen?.());
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget && !element.contains(relatedTarget)) {
      sheet.hidePopover();
    }
  });
  return element;
}

/** The sheet grows from its button towards the side that has more room. */
function place(sheet, anchor) {
  const leftwards = anchor.left > innerWidth / 2;
  const upwards = anchor.top > innerHeight * 0.7;
  Object.assign(sheet.style, {
    left: leftwards ? "auto" : `${anchor.left}px`,
    right: leftwards ? `${document.documentElement.clientWidth - anchor.right}px` : "auto",
    top: upwards ? "auto" : `${anchor.bottom + MARGIN / 2}px`,
    bottom: upwards ? `${innerHeight - anchor.top + MARGIN / 2}px` : "auto",
    maxWidth: `${(leftwards ? anchor.right : innerWidth - anchor.left) - MARGIN}px`,
    maxHeight: `${(upwards ? anchor.top : innerHeight - anchor.bottom) - 2 * MARGIN}px`,
  });
}

/**
 * @param {Opener & {items: () => Item[] | Promise<Item[]>, empty?: Words}} options
 * @returns {HTMLElement}
 */
export function menu({ items, empty, ...opener }) {
  const list = h("div.menu", { role: "menu", "aria-label": opener.label, onkeydown: move });
  const element = popover({ ...opener, content: list, onOpen });
  setAttributes(element.firstChild, { "aria-haspopup": "menu" });
  list.parentElement.addEventListener("beforetoggle", (event) => event.newState === "open" && fill(list));
  if (!opener.compact) {
    element.firstChild.append(drawIcon("down"));
  }

  async function onOpen() {
    try {
      const entries = (await items()).map(entry);
      fill(list, entries.length > 0 ? entries : h("p.soft", empty));
      entries[0]?.focus();
    } catch (error) {
      fill(list, h("p.soft", error.message));
    }
  }

  function entry({ label, detail, value, onPick }) {
    const onclick = () => {
      list.parentElement.hidePopover();
      onPick();
    };
    const attributes = { type: "button", role: "menuitem", tabindex: -1, "data-value": value, onclick };
    return h("button", attributes, h("span", label), detail && h("span.soft", detail));
  }

  function move(event) {
    const entries = [...list.children];
    const at = entries.indexOf(document.activeElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) {
      event.preventDefault();
      entries.at(to % entries.length).focus();
    }
  }

  return element;
}

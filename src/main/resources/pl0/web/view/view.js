// Shows any view that the server gives: a table, a listing, a picture, or a page of these in sections.

import { fill, h } from "../shell/dom.js";
import { emptyState } from "../shell/layout.js";
import { Grid } from "./grid.js";
import { Picture } from "./picture.js";
import { saveMenu } from "./saving.js";
import { scrollTo } from "./scrolling.js";
import { t } from "./texts.js";

/**
 * A row or a cell (`row`, `column`, `data`), or a node (`id`). In a page it also names its section.
 * @typedef {{row?: number, column?: string, data?: object, id?: string, span?: object, section?: string}} Item
 */

/**
 * What to light. Rows, nodes and edges are given as a list, or by a test.
 * @typedef {object} Selection
 * @property {number[] | ((item: Item) => boolean)} [rows]
 * @property {[number, string][]} [cells] the row, and the column's key
 * @property {string[] | ((item: Item) => boolean)} [nodes]
 * @property {[string, string][] | ((edge: {from: string, to: string}) => boolean)} [edges]
 */

/** @typedef {{onPoint?: (item: Item | null) => void, onPick?: (item: Item) => void}} Listeners */

export class View {
  #name;
  #listeners;
  #key;
  /** The tables and pictures on show, each with the key of its section. */
  #parts = [];

  /** @param {{id?: string, name: () => string} & Listeners} options `name` gives the name of a saved file */
  constructor({ id, name, ...listeners }) {
    this.element = h("div.view", { id });
    /** The menu for saving, which belongs in the bar above. */
    this.tools = h("span.view-tools", { id: id && `${id}-tools` });
    this.#name = name;
    this.#listeners = listeners;
  }

  /**
   * @param {object} view
   * @param {{key?: unknown}} [options] while the key stays the same, so do the scrolling and the zoom
   */
  show(view, { key } = {}) {
    const kept = key === this.#key;
    const places = kept ? this.#parts.map(({ part }) => part.place()) : [];
    const top = kept ? this.element.scrollTop : 0;
    const focused = this.#parts.findIndex(({ part }) => part.element.contains(document.activeElement));
    const alone = view.kind === "page" ? onlyView(view) : { view };
    this.#clear();
    this.#key = key;
    this.element.classList.toggle("page", !alone);
    fill(this.element, alone ? this.#part(alone.view, alone.key) : view.sections.map((each) => this.#section(each, 3)));
    fill(this.tools, saveMenu(alone?.view ?? view, this.#name));
    this.#parts.forEach(({ part }, index) => part.start(places[index]));
    this.#parts[focused]?.part.focus();
    this.element.scrollTop = top;
  }

  /** @param {import('../shell/layout.js').Message} message shown in place of a view */
  message(message) {
    this.#clear();
    this.element.classList.remove("page");
    fill(this.element, emptyState(message));
    fill(this.tools);
  }

  /** @param {boolean} stale whether to dim what is shown, since the input has moved on */
  stale(stale) {
    this.element.classList.toggle("stale", stale);
  }

  /**
   * Lights a selection, in place of what this layer lit before.
   * @param {Selection} selection
   * @param {object} [options]
   * @param {string} [options.as] the layer, a CSS class: `lit`, `current`, `unseen`, or one of the tab's own
   * @param {boolean} [options.reveal] whether to scroll it into sight
   * @param {string} [options.section] the only section of a page to look in
   * @returns {boolean} whether anything was lit
   */
  light(selection, { as = "lit", reveal = as === "lit" || as === "current", section } = {}) {
    const lit = this.#parts.filter((each) =>
      each.part.light(section === undefined || section === each.section ? selection : {}, as),
    );
    if (reveal && lit.length > 0) {
      const boxes = lit.map(({ part }) => part.reveal(as));
      scrollTo(this.element, boxes[0]);
    }
    return lit.length > 0;
  }

  #clear() {
    this.#parts = [];
    this.stale(false);
  }

  #section({ key, title, notes, view }, level) {
    const nested = view?.kind === "page";
    const name = () => `${this.#name()}-${key}`;
    return h(
      "section",
      { "data-key": key },
      h("div.section-head", title && h(`h${level}`, title), view && !nested && saveMenu(view, name)),
      notes.map((note) => h("p.note", note)),
      nested ? view.sections.map((each) => this.#section(each, 4)) : view && this.#part(view, key),
    );
  }

  #part(view, section) {
    if (view.undrawn) {
      return emptyState({ icon: "grammar", title: t.undrawn, detail: view.undrawn });
    }
    const { onPoint, onPick } = this.#listeners;
    const listeners = {
      onPoint: onPoint && ((item) => onPoint(item && { ...item, section })),
      onPick: onPick && ((item) => onPick({ ...item, section })),
    };
    const part = view.svg ? new Picture(view, listeners) : new Grid(view, listeners);
    this.#parts.push({ part, section });
    return [part.element, view.cut && h("p.note.cut", view.cut)];
  }
}

/** A page with one view and not a word besides is shown as that view, which can then fill the pane. */
function onlyView({ sections }) {
  const [first] = sections;
  const bare = sections.length === 1 && first.view && first.view.kind !== "page" && first.notes.length === 0;
  return bare && !first.title ? first : null;
}

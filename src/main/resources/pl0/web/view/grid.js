// A table or a listing, whose rows and cells can be lit and pointed at.

import { h, setAttributes } from "../shell/dom.js";
import { Body } from "./body.js";
import { Rows } from "./rows.js";
import { scrollTo } from "./scrolling.js";
import { t } from "./texts.js";

const PAGE_ROWS = 15;
/** With more columns than this, the cells get rules and the first column stays in sight. */
const WIDE = 6;

export class Grid {
  #rows;
  #listeners;
  #body;
  #table;
  /** For each layer, the lit rows, and the keys of the lit cells by row. */
  #layers = new Map();
  #pointed = null;
  #whenShown = null;

  /**
   * @param {object} view
   * @param {import('./view.js').Listeners} listeners
   */
  constructor(view, listeners) {
    this.#rows = new Rows(view);
    this.#listeners = listeners;
    const { data, columns, listing } = this.#rows;
    this.#body = new Body(this.#rows, () => this.#layers.forEach((_, layer) => this.#paint(layer)));
    const { large } = this.#body;
    const wide = columns.length > WIDE || columns.some((column) => column.group);
    const parts = [this.#rows.head(), this.#body.element, large && h("tfoot", this.#rows.ruler())];
    this.#table = h("table", { "aria-rowcount": data.length + 1 }, parts);
    this.element = h("div.grid", { tabindex: 0, role: "group", "aria-label": t[view.kind] }, this.#table);
    this.element.addEventListener("scroll", () => this.#follow());
    Object.entries({ listing, large, wide }).forEach(([name, on]) => this.element.classList.toggle(name, on));
    if (data.length === 0) {
      this.element.append(h("p.note.pad", t.noRows));
    }
    this.#listen();
  }

  /** @param {{left: number, top: number}} [place] where its predecessor was scrolled to */
  start(place) {
    this.element.scrollTo(place?.left ?? 0, place?.top ?? 0);
    this.#follow();
    new ResizeObserver(() => {
      this.#follow();
      if (this.#whenShown) {
        this.reveal(this.#whenShown);
      }
    }).observe(this.element);
  }

  place() {
    return { left: this.element.scrollLeft, top: this.element.scrollTop };
  }

  focus() {
    this.element.focus({ preventScroll: true });
  }

  /**
   * @param {import('./view.js').Selection} selection
   * @param {string} layer
   * @returns {boolean} whether anything was lit
   */
  light({ rows = [], cells = [] }, layer) {
    const all = this.#rows.data;
    const chosen = Array.isArray(rows) ? rows : [...all.keys()].filter((row) => rows(this.#item(row)));
    const lit = { rows: new Set(chosen.filter((row) => row in all)), cells: cells.filter(([row]) => row in all) };
    this.#layers.set(layer, lit);
    this.#paint(layer);
    return lit.rows.size + lit.cells.length > 0;
  }

  /**
   * Scrolls to a layer's first cell, or else to its first run of rows.
   * @param {string} layer
   * @returns {import('./scrolling.js').Box}
   */
  reveal(layer) {
    const { rows, cells } = this.#layers.get(layer);
    const [first, column] = cells[0] ?? [...rows].slice(0, 1);
    this.#whenShown = this.element.offsetParent ? null : layer;
    if (first === undefined || this.#whenShown) {
      return this.element.getBoundingClientRect();
    }
    let last = first;
    while (column === undefined && rows.has(last + 1) && last < first + PAGE_ROWS) {
      last++;
    }
    return this.#show(first, last, column);
  }

  #show(first, last, column) {
    this.#body.provide(first, last);
    const { top } = this.#body.row(first).getBoundingClientRect();
    const { bottom } = this.#body.row(last).getBoundingClientRect();
    const cell = this.#cellAt(first, column);
    const [sticky] = this.#body.row(first).cells;
    // Whole rows leave the scrolling across as it is.
    const edge = this.element.getBoundingClientRect().left;
    const { left, right } = cell?.getBoundingClientRect() ?? { left: edge, right: edge };
    const covered = { top: this.#table.tHead.offsetHeight, left: cell && cell !== sticky ? sticky.offsetWidth : 0 };
    const shown = scrollTo(this.element, { left, top, right, bottom }, covered);
    this.#follow();
    return shown;
  }

  #follow() {
    this.#body.follow(this.element.scrollTop);
  }

  #paint(layer) {
    const { rows, cells } = this.#layers.get(layer);
    this.#body.element.querySelectorAll(`.${layer}`).forEach((element) => element.classList.remove(layer));
    rows.forEach((row) => this.#body.row(row)?.classList.add(layer));
    cells.forEach(([row, column]) => this.#cellAt(row, column)?.classList.add(layer));
  }

  #cellAt(row, column) {
    return this.#body.row(row)?.cells[this.#rows.columns.findIndex(({ key }) => key === column)];
  }

  #item(row, column) {
    const data = this.#rows.data[row];
    return { row, column, data, span: data.span };
  }

  #point(item) {
    if (item?.row !== this.#pointed?.row || item?.column !== this.#pointed?.column) {
      this.#pointed = item;
      this.#listeners.onPoint?.(item);
    }
  }

  #listen() {
    const { onPoint, onPick } = this.#listeners;
    const itemAt = ({ target }) => {
      const row = target.closest("[data-row]");
      return row && this.#item(Number(row.dataset.row), target.closest("td")?.dataset.column);
    };
    if (onPoint || onPick) {
      setAttributes(this.element, {
        onmousemove: (event) => this.#point(itemAt(event)),
        onmouseleave: () => this.#point(null),
        // The click that ends a selection of text picks nothing.
        onclick: (event) => itemAt(event) && getSelection().isCollapsed && onPick?.(itemAt(event)),
        onkeydown: (event) => this.#onKey(event),
      });
    }
  }

  /** The arrow keys move a cursor over the rows, which points as the mouse does. */
  #onKey(event) {
    const count = this.#rows.data.length;
    const [at = -1] = this.#layers.get("cursor")?.rows ?? this.#layers.get("lit")?.rows ?? [];
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS, Home: -count, End: count };
    if (event.key in moves && count > 0) {
      const row = Math.max(0, Math.min(count - 1, at + moves[event.key]));
      event.preventDefault();
      this.light({ rows: [row] }, "cursor");
      scrollTo(this.element.closest(".view"), this.reveal("cursor"));
      this.#point(this.#item(row));
    } else if (event.key === "Enter" && at >= 0) {
      event.preventDefault();
      this.#listeners.onPick?.(this.#item(at));
    }
  }
}

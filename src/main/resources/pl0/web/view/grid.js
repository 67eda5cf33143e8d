// A table or a listing. Of a large one, only the rows near the visible ones exist as elements.

import { fill, h, setAttributes } from "../shell/dom.js";
import { Rows } from "./rows.js";
import { scrollTo } from "./scrolling.js";
import { t } from "./texts.js";

const MOST_ROWS = 400;
const MOST_CELLS = 6000;
const SPARE_ROWS = 15;
/** With more columns than this, the cells get rules and the first column stays in sight. */
const WIDE = 6;

export class Grid {
  #rows;
  #listeners;
  #body = h("tbody");
  #table;
  /** The line on which each row starts, and then the number of all lines. Null if all rows exist. */
  #starts = null;
  #drawn = { from: 0, to: 0 };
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
    const large = data.length > MOST_ROWS || data.length * columns.length > MOST_CELLS;
    const wide = columns.length > WIDE || columns.some((column) => column.group);
    this.#table = h("table", { "aria-rowcount": data.length + 1 }, this.#rows.head(), this.#body);
    this.element = h("div.grid", { tabindex: 0, role: "group", "aria-label": t[view.kind] }, this.#table);
    Object.entries({ listing, large, wide }).forEach(([name, on]) => this.element.classList.toggle(name, on));
    if (large) {
      this.#starts = [0];
      data.forEach((_, index) => this.#starts.push(this.#starts[index] + this.#rows.lines(index)));
      this.#table.append(h("tfoot", this.#rows.ruler()));
      this.element.addEventListener("scroll", () => this.#follow());
    } else {
      this.#draw(0, data.length);
    }
    if (data.length === 0) {
      this.element.append(h("p.note.pad", t.noRows));
    }
    this.#listen();
  }

  /** @param {{left: number, top: number}} [place] where its predecessor was scrolled to */
  start(place) {
    this.#follow();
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
    while (column === undefined && rows.has(last + 1) && last < first + SPARE_ROWS) {
      last++;
    }
    return this.#show(first, last, column);
  }

  #show(first, last, column) {
    if (!this.#rowAt(first) || !this.#rowAt(last)) {
      this.element.scrollTop = this.#starts[first] * this.#lineHeight() - this.element.clientHeight / 3;
      this.#draw(first - SPARE_ROWS, last + SPARE_ROWS);
    }
    const row = this.#rowAt(first);
    const cell = this.#cellAt(first, column) ?? row.cells[0];
    const frame = this.element.getBoundingClientRect();
    const { left, right }
      = column === undefined ? { left: frame.left, right: frame.left } : cell.getBoundingClientRect();
    const box = {
      left,
      right,
      top: row.getBoundingClientRect().top,
      bottom: this.#rowAt(last).getBoundingClientRect().bottom,
    };
    const covered = { top: this.#table.tHead.offsetHeight, left: cell === row.cells[0] ? 0 : row.cells[0].offsetWidth };
    const shown = scrollTo(this.element, box, covered);
    this.#follow();
    return shown;
  }

  #lineHeight() {
    return parseFloat(getComputedStyle(this.#table).lineHeight);
  }

  /** Draws other rows if the visible ones are not all there. */
  #follow() {
    if (this.#starts && this.element.offsetParent) {
      const line = this.#lineHeight();
      const rowAt = (y) => this.#starts.findLastIndex((start) => start * line <= Math.max(0, y));
      const from = rowAt(this.element.scrollTop);
      const to = Math.min(this.#rows.data.length, rowAt(this.element.scrollTop + innerHeight) + 1);
      if (from < this.#drawn.from || to > this.#drawn.to) {
        this.#draw(from - SPARE_ROWS, to + SPARE_ROWS);
      }
    }
  }

  #draw(wantedFrom, wantedTo) {
    const [from, to] = [Math.max(0, wantedFrom), Math.min(this.#rows.data.length, wantedTo)];
    const rows = Array.from({ length: to - from }, (_, i) => this.#rows.row(from + i));
    const gap = (lines) => {
      const element = h("tr.gap", { "aria-hidden": true });
      element.style.height = `calc(${lines} * var(--row))`;
      return element;
    };
    const starts = this.#starts;
    this.#drawn = { from, to, rows };
    fill(this.#body, starts && gap(starts[from]), rows, starts && gap(starts.at(-1) - starts[to]));
    this.#layers.forEach((_, layer) => this.#paint(layer));
  }

  #paint(layer) {
    const { rows, cells } = this.#layers.get(layer);
    this.#body.querySelectorAll(`.${layer}`).forEach((element) => element.classList.remove(layer));
    rows.forEach((row) => this.#rowAt(row)?.classList.add(layer));
    cells.forEach(([row, column]) => this.#cellAt(row, column)?.classList.add(layer));
  }

  #rowAt(row) {
    return this.#drawn.rows?.[row - this.#drawn.from];
  }

  #cellAt(row, column) {
    return this.#rowAt(row)?.cells[this.#rows.columns.findIndex(({ key }) => key === column)];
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
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + 15, PageUp: at - 15, Home: 0, End: count }[
      event.key
    ];
    if (to !== undefined && count > 0) {
      const row = Math.max(0, Math.min(count - 1, to));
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

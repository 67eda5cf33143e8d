// The body of a table. Of a large one, only the rows near the visible ones exist, between two gaps that stand for the
// rest. That works because each of its lines has the same height, and none wraps.

import { fill, h } from "../shell/dom.js";

const MOST_ROWS = 400;
const MOST_CELLS = 6000;
const SPARE_ROWS = 15;

function gap(lines) {
  const element = h("tr.gap", { "aria-hidden": true });
  element.style.height = `calc(${lines} * var(--row))`;
  return element;
}

export class Body {
  element = h("tbody");
  #rows;
  #onDraw;
  /** The line on which each row starts, and then the number of all lines. */
  #starts = [0];
  #from = 0;
  #drawn = [];

  /**
   * @param {import('./rows.js').Rows} rows
   * @param {() => void} onDraw called when other rows have come to exist
   */
  constructor(rows, onDraw) {
    const { data, columns } = rows;
    this.#rows = rows;
    this.#onDraw = onDraw;
    this.large = data.length > MOST_ROWS || data.length * columns.length > MOST_CELLS;
    data.forEach((_, index) => this.#starts.push(this.#starts[index] + rows.lines(index)));
    this.#draw(0, this.large ? 0 : data.length);
  }

  /**
   * @param {number} index
   * @returns {HTMLTableRowElement | undefined}
   */
  row(index) {
    return this.#drawn[index - this.#from];
  }

  /**
   * Makes these rows exist, the last included.
   * @param {number} first
   * @param {number} last
   */
  provide(first, last) {
    if (!this.row(first) || !this.row(last)) {
      this.#draw(first, last + 1);
    }
  }

  /** @param {number} top how far the table is scrolled. A window's height of rows from there will exist */
  follow(top) {
    if (this.large && this.element.offsetParent) {
      const line = parseFloat(getComputedStyle(this.element).lineHeight);
      const rowAt = (y) => this.#rows.data.findLastIndex((_, index) => this.#starts[index] * line <= Math.max(0, y));
      this.provide(rowAt(top), rowAt(top + innerHeight));
    }
  }

  #draw(wantedFrom, wantedTo) {
    const from = Math.max(0, wantedFrom - SPARE_ROWS);
    const to = Math.min(this.#rows.data.length, wantedTo + SPARE_ROWS);
    const starts = this.#starts;
    this.#from = from;
    this.#drawn = Array.from({ length: to - from }, (_, i) => this.#rows.row(from + i));
    fill(this.element, this.large ? [gap(starts[from]), this.#drawn, gap(starts.at(-1) - starts[to])] : this.#drawn);
    this.#onDraw();
  }
}

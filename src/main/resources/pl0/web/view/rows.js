// The head and the rows of a table, as elements. A listing is a table of one column, without a head.

import { h } from "../shell/dom.js";

/** A longer cell may wrap. */
const LONG = 44;

/** The width of a text in a monospaced font, where Chinese takes two places. */
const width = (text) => Math.max(...text.split("\n").map((line) => line.replace(/[\u2e80-\uffef]/g, "..").length));

/** A column's key may be the user's word, such as `constructor`. */
const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);

export class Rows {
  /** @param {object} view a table or a listing */
  constructor(view) {
    this.listing = view.kind === "listing";
    this.columns = this.listing ? [{ key: "text", type: "text" }] : view.columns;
    this.data = this.listing ? view.lines : view.rows;
    this.texts = this.data.map((row) => this.#textsOf(row));
  }

  #textsOf(row) {
    if (this.listing) {
      return [row.text];
    }
    return row.cells
      ? this.columns.map(({ key }) => own(row.texts, key) ?? [row.cells[key] ?? ""].flat().join(", "))
      : [];
  }

  /**
   * @param {number} index
   * @returns {number} the lines that this row takes if nothing wraps
   */
  lines(index) {
    return Math.max(1, ...this.texts[index].map((text) => (text.includes("\n") ? text.split("\n").length : 1)));
  }

  /** @returns {HTMLElement} with a row of group headings, such as ACTION and GOTO, if there are any */
  head() {
    const { columns } = this;
    const starts = columns.flatMap((column, i) => (i === 0 || column.group !== columns[i - 1].group ? [i] : []));
    const group = (start, i) =>
      h("th.group-start", { colspan: (starts[i + 1] ?? columns.length) - start }, columns[start].group);
    const heading = (column, i) =>
      h("th", { scope: "col", class: this.#classes(i), "data-column": column.key }, column.heading);
    return h(
      "thead",
      columns.some((column) => column.group) && h("tr.groups", starts.map(group), h("td.rest")),
      !this.listing && h("tr", columns.map(heading), h("td.rest")),
    );
  }

  /**
   * @param {number} index
   * @returns {HTMLElement}
   */
  row(index) {
    const { caption, mark, marks } = this.data[index];
    const cell = (text, i) => {
      const { key } = this.columns[i];
      const classes = this.#classes(i, own(marks, key), !this.listing && text.length > LONG && "long");
      return h("td", { class: classes, "data-column": key }, text);
    };
    const attributes = { class: mark, "data-row": index, "aria-rowindex": index + 2 };
    return caption === undefined
      ? h("tr", attributes, this.texts[index].map(cell), h("td.rest"))
      : h("tr.caption", attributes, h("td", { colspan: this.columns.length + 1 }, h("span", caption)));
  }

  /** @returns {HTMLElement} a row without height, which keeps each column as wide as its widest cell of all */
  ruler() {
    const widest = (i) => this.texts.reduce((most, texts) => Math.max(most, width(texts[i] ?? "")), 0);
    const cells = this.columns.map((_, i) => {
      const cell = h("td");
      cell.style.minWidth = `${widest(i)}ch`;
      return cell;
    });
    return h("tr.ruler", { "aria-hidden": true }, cells);
  }

  #classes(i, ...more) {
    const { type, group } = this.columns[i];
    const startsGroup = i > 0 && group !== this.columns[i - 1].group;
    return [type === "number" && "number", startsGroup && "group-start", ...more].filter(Boolean).join(" ") || null;
  }
}

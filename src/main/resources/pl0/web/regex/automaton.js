// An automaton as a picture and as a table. A state that is pointed at in one lights up in both.

import { fill, h } from "../shell/dom.js";
import { saveMenu } from "../view/saving.js";
import { View } from "../view/view.js";
import { outdatedLabel } from "./result.js";
import { t } from "./texts.js";

/**
 * @typedef {object} Shown
 * @property {string} title
 * @property {import('../shell/language.js').Words[]} size
 * @property {?object} picture
 * @property {?object} undrawn what to save, where there is no picture
 * @property {?object} table
 * @property {?string} omission
 */
/** @typedef {{states: string[], edges: {from: string, to: string}[], column: ?number}} Step */
/** @typedef {{element: HTMLElement, tools: HTMLElement}} Part the body of a panel, and what belongs in its bar */

export class Automaton {
  #name;
  #picture;
  #table;
  #caption;
  #omission = h("p.regex-remark", { hidden: true });
  #outdated = outdatedLabel();
  #shownTable = null;
  #rowOf = new Map();

  /** @param {{id: string, name: () => string, onPoint?: (state: string | null) => void}} options */
  constructor({ id, name, onPoint }) {
    this.#name = name;
    const point = (state, from) => {
      this.point(state === null ? [] : [state], from);
      onPoint?.(state);
    };
    this.#picture = new View({ id: `${id}-picture`, name, onPoint: (item) => point(item?.id ?? null, this.#picture) });
    this.#table = new View({
      id: `${id}-table`,
      name,
      onPoint: (item) => point(item?.data.cells.state ?? null, this.#table),
    });
    this.#caption = h("p.automaton-caption", { id: `${id}-caption` });
    /** @type {Part} */
    this.picture = {
      element: h("div.panel-body", this.#picture.element, this.#caption, this.#outdated),
      tools: this.#picture.tools,
    };
    /** @type {Part} */
    this.table = {
      element: h("div.panel-body.automaton-table", this.#table.element, this.#omission),
      tools: h("span.row", h("span.hint", t.legend), this.#table.tools),
    };
  }

  /**
   * @param {Shown} shown
   * @param {string} key while it stays the same, so do the zoom and the scrolling
   * @param {import('../shell/layout.js').Message | null} [cover] shown in place of a picture that could be drawn
   */
  show({ title, size, picture, undrawn, table, omission }, key, cover) {
    if (picture && !cover) {
      this.#picture.show(picture, { key });
    } else {
      this.#picture.message(picture ? cover : { icon: "automaton", title: t.undrawn, detail: t.undrawnHelp });
      fill(this.#picture.tools, saveMenu(picture ?? undrawn, this.#name));
    }
    if (table) {
      this.#table.show(table, { key });
    } else {
      this.#table.message({ title: t.unlisted });
    }
    this.picture.element.classList.toggle("undrawn", !picture);
    this.#shownTable = table;
    this.#rowOf = new Map(table?.rows.map((row, index) => [row.cells.state, index]));
    this.#describe([h("strong", title), size.map((sentence) => h("span", sentence))], table && omission);
  }

  /** @param {import('../shell/layout.js').Message} message shown in the automaton's place */
  message(message) {
    this.#picture.message(message);
    this.#table.message({ icon: "rows", title: t.noTable });
    this.picture.element.classList.remove("undrawn");
    this.#rowOf = new Map();
    this.#describe(null, null);
  }

  /** @returns {boolean} whether a message stands in the automaton's place */
  isMissing() {
    return this.#caption.hidden;
  }

  /** Dims the automaton, which is no longer that of the input. */
  outdate() {
    this.step();
    [this.#picture, this.#table].forEach((view) => view.stale(true));
    this.#outdated.hidden = false;
  }

  /**
   * Lights the states that a word has led to, the edges that led there, and the table's cells that say so. Where no
   * edge fits, it lights the states in which the word is stuck.
   * @param {Step} [step]
   * @param {Step} [before]
   */
  step(step, before) {
    const { states = [], edges = [], column = null } = step ?? {};
    const stuck = step && states.length === 0 ? before.states : [];
    const cells = column === null || !this.#shownTable ? [] : this.#cells(before.states, column, stuck.length > 0);
    this.#picture.light({ nodes: states, edges: edges.map(({ from, to }) => [from, to]) }, { as: "current" });
    this.#picture.light({ nodes: stuck }, { as: "stuck", reveal: true });
    this.#table.light({ cells }, { as: "used", reveal: true });
    this.#table.light({ rows: this.#rows(states) }, { as: "current" });
    this.#table.light({ rows: this.#rows(stuck) }, { as: "stuck", reveal: true });
  }

  /**
   * @param {string[]} states
   * @param {View} [from] the view under the mouse, which must not scroll
   */
  point(states, from) {
    const edges = (edge) => states.includes(edge.from);
    this.#picture.light({ nodes: states, edges }, { reveal: from !== this.#picture });
    this.#table.light({ rows: this.#rows(states) }, { reveal: from !== this.#table });
  }

  /** An empty cell is of interest only where it has ended the path. */
  #cells(states, column, stuck) {
    const { columns, rows } = this.#shownTable;
    const { key } = columns[column];
    return this.#rows(states)
      .filter((row) => stuck || rows[row].cells[key].length > 0)
      .map((row) => [row, key]);
  }

  #rows(states) {
    return states.map((state) => this.#rowOf.get(state)).filter((row) => row !== undefined);
  }

  #describe(caption, omission) {
    fill(this.#caption, caption);
    fill(this.#omission, omission);
    this.#caption.hidden = !caption;
    this.#omission.hidden = !omission;
    this.#outdated.hidden = true;
  }
}

// Ties the source to its stages. What is pointed at in one place lights up in all the others.

/** @typedef {import('../editor/editor.js').Span} Span */
/** @typedef {import('../view/view.js').View} View */

export class Pointing {
  #editor;
  /** The views whose spans are those of the text as it is now, each with the kind of what it shows. */
  #views = new Map();
  #line = null;

  /** @param {import('../editor/editor.js').Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.onPoint((line) => {
      this.#line = line;
      this.#fromSource();
    });
  }

  /**
   * Takes in a view that has just been shown.
   * @param {View} view
   * @param {string} kind
   */
  join(view, kind) {
    this.#views.set(view, kind);
    this.#light(view, this.#line, true);
  }

  /** @param {View} view one that no longer shows this text */
  leave(view) {
    this.#views.delete(view);
    view.light({});
  }

  /**
   * The user points at a row or a node.
   * @param {View} view
   * @param {import('../view/view.js').Item | null} item
   */
  point(view, item) {
    if (!item?.span || !this.#views.has(view)) {
      this.#editor.light([]);
      this.#views.forEach((_, each) => this.#light(each, item ? null : this.#line, false));
      return;
    }
    const { span, row, id, section } = item;
    const line = this.#editor.lineSpan(this.#editor.range(span).start.row);
    this.#editor.light([span]);
    view.light(id === undefined ? { rows: [row] } : { nodes: [id] }, { section, reveal: false });
    for (const other of this.#views.keys()) {
      // A name or a number has no code of its own. Its line has.
      if (other !== view && !this.#light(other, { start: span.start, end: span.end - 1 }, true)) {
        this.#light(other, line, true);
      }
    }
  }

  /**
   * The user has chosen a row or a node, to edit its text.
   * @param {View} view
   * @param {import('../view/view.js').Item} item
   */
  pick(view, { span }) {
    if (span && this.#views.has(view)) {
      this.#editor.select(span);
    }
  }

  #fromSource() {
    this.#editor.light(this.#line ? [{ start: this.#line.start, end: this.#line.start }] : [], { reveal: false });
    this.#views.forEach((_, view) => this.#light(view, this.#line, true));
  }

  /** Lights what starts in a stretch of text, its end included. A basic block need only overlap it. */
  #light(view, stretch, reveal) {
    const starts = ({ span }) => span && span.start >= stretch.start && span.start <= stretch.end;
    const overlaps = ({ span }) => span && span.end > stretch.start && span.start <= stretch.end;
    const nodes = this.#views.get(view) === "tree" ? starts : overlaps;
    return view.light(stretch ? { rows: starts, nodes } : {}, { reveal });
  }
}

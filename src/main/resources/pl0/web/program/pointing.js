// Ties the source to its stages. What is pointed at in one place lights up in all the others.

/** @typedef {import('../editor/editor.js').Span} Span */
/** @typedef {import('../view/view.js').View} View */

export class Pointing {
  #editor;
  /** The views whose spans are those of the text as it is now, each with whether it shows basic blocks. */
  #views = new Map();
  #line = null;

  /** @param {import('../editor/editor.js').Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.onPoint((line, moved) => this.#fromSource(line, moved));
  }

  /**
   * Takes in a view that has just been shown.
   * @param {View} view
   * @param {boolean} [ofBlocks] whether its nodes are basic blocks
   */
  join(view, ofBlocks = false) {
    this.#views.set(view, ofBlocks);
    this.#light(view, this.#line, true);
  }

  /** @param {View} view one that no longer shows this text */
  leave(view) {
    this.#views.delete(view);
    view.light({});
  }

  /** Puts out the lights. */
  clear() {
    this.#fromSource(null, false);
  }

  /**
   * The user points at a row or a node.
   * @param {View} view
   * @param {import('../view/view.js').Item | null} item
   */
  point(view, item) {
    this.clear();
    if (!item?.span || !this.#views.has(view)) {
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

  #fromSource(line, reveal) {
    this.#line = line;
    this.#editor.light(line ? [{ start: line.start, end: line.start }] : [], { reveal: false });
    this.#views.forEach((_, view) => this.#light(view, line, reveal));
  }

  /** Lights what starts in a stretch of text, its end included. A basic block need only overlap it. */
  #light(view, stretch, reveal) {
    const starts = ({ span }) => span && span.start >= stretch.start && span.start <= stretch.end;
    const overlaps = ({ span }) => span && span.end > stretch.start && span.start <= stretch.end;
    const nodes = this.#views.get(view) ? overlaps : starts;
    return view.light(stretch ? { rows: starts, nodes } : {}, { reveal });
  }
}

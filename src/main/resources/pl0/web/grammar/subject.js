// The grammar that all views are about: the last one that could be read. While it has errors, they keep showing that.

import { liveQuery } from "../shell/query.js";
import { grammarOf, OPTIONS } from "./options.js";
import { t } from "./texts.js";

/** @typedef {import('../editor/editor.js').Span} Span */

export class Subject {
  #watchers = [];
  /** The part of a request that gives the grammar, and the reader's account of it. Both are null if there is none. */
  request = null;
  grammar = null;
  /** Whether the editor's text is still to be read. */
  pending = true;
  /** Why the editor's text gives no grammar, as a message, or null. */
  trouble = null;

  /**
   * @param {import('../shell/store.js').Store} store
   * @param {import('../editor/editor.js').Editor} editor
   * @param {(answer: {diagnostics: object[], notes: object[], grammar: object | null}) => void} onRead
   */
  constructor(store, editor, onRead) {
    this.store = store;
    this.editor = editor;
    const nothing = { diagnostics: [], notes: [], grammar: null };
    const settle = (answer, request, trouble) => {
      if (answer.grammar || !request) {
        Object.assign(this, { request, grammar: answer.grammar });
      }
      Object.assign(this, { pending: false, trouble });
      onRead(answer);
      this.#watchers.forEach((watcher) => watcher());
    };
    const broken = { tone: "bad", title: t.broken, detail: t.seeProblems };
    const query = liveQuery("grammar-read", {
      onAnswer: (answer, request) => settle(answer, request, answer.grammar ? null : broken),
      onRefusal: ({ message }) => settle(nothing, null, { tone: "bad", title: t.noAnswer, detail: message }),
    });
    store.watch(["grammar", ...Object.keys(OPTIONS)], (state) => {
      this.pending = true;
      this.point(null);
      this.point(null, "current");
      if (state.grammar.trim()) {
        query.ask(grammarOf(state));
      } else {
        query.cancel();
        settle(nothing, null, { icon: "grammar", title: t.noGrammar, detail: t.typeGrammar });
      }
    });
  }

  /** @param {() => void} watcher called now, and after each reading */
  watch(watcher) {
    this.#watchers.push(watcher);
    watcher();
  }

  /**
   * Lights a place in the editor, unless the text there is no longer this grammar's.
   * @param {Span | null | undefined} span
   * @param {'lit' | 'current'} [as]
   */
  point(span, as = "lit") {
    const { editor } = this;
    const lit = span && this.#isCurrent();
    editor.light(lit ? [span] : [], { as, reveal: false });
    if (lit) {
      // The start of the line, so that the rule's left side stays in sight.
      editor.ace.renderer.scrollCursorIntoView({ row: editor.range(span).start.row, column: 0 }, 0.5);
    }
  }

  /** @returns {import('../view/view.js').Listeners} for a view whose rows come from rules */
  pointing() {
    return {
      onPoint: (item) => this.point(item?.span),
      onPick: ({ span }) => span && this.#isCurrent() && this.editor.select(span),
    };
  }

  /**
   * @param {string} part
   * @returns {() => string} the name of a saved file
   */
  fileName(part) {
    return () => `${this.store.state.name}-${part}`;
  }

  #isCurrent() {
    return !this.pending && !this.trouble;
  }
}

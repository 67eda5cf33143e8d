// Ties a token's row, its text and its rule together. What is pointed at in one place lights up in the others.

/** @typedef {import('../editor/editor.js').Editor} Editor */
/** @typedef {import('../editor/editor.js').Span} Span */
/** @typedef {Span & {rule: number}} Token */
/** @typedef {{rules: Span[], tokens: Token[], skipped: Token[], view: object}} Result */

/** More marks than these would make the editor slow. */
const MOST_LIT = 500;
const NOTHING = { rules: [], tokens: [], skipped: [], view: {} };

export class LexerPointing {
  #rules;
  #text;
  #view;
  #onRule;
  #result = NOTHING;

  /**
   * @param {{rules: Editor, text: Editor, view: import('../view/view.js').View, onRule: (rule: number) => void}} parts
   *     `onRule` hears which rule an editor has lit, or -1
   */
  constructor({ rules, text, view, onRule }) {
    this.#rules = rules;
    this.#text = text;
    this.#view = view;
    this.#onRule = onRule;
    rules.onPoint((line) => {
      const rule = this.#result.rules.findIndex(({ start, end }) => line && start <= line.start && line.start < end);
      this.pointAtRule(rule, rules);
      onRule(rule);
    });
    onCharacter(text, (offset, atCursor) =>
      this.#pointAtToken(offset === null ? null : this.#matchAt(offset, atCursor), text),
    );
  }

  /** @param {?Result} result null once an edit has moved its spans */
  follow(result) {
    this.#result = result ?? NOTHING;
    this.#light(-1, [], null);
  }

  /** @param {import('../view/view.js').Item | null} item */
  pointAtRow(item) {
    this.#pointAtToken(this.#tokenOf(item), this.#view);
  }

  /** @param {import('../view/view.js').Item} item a row whose text is to be edited */
  pickRow(item) {
    if (this.#tokenOf(item)) {
      this.#text.select(item.span);
    }
  }

  /**
   * @param {number} rule its number, or -1 for none
   * @param {Editor} [from]
   */
  pointAtRule(rule, from) {
    const { tokens, skipped } = this.#result;
    this.#light(rule, rule < 0 ? [] : tokens.concat(skipped).filter((match) => match.rule === rule), from);
  }

  /** A cursor also means the token that ends there. Blanks mean nothing, or the rules would scroll at each gap. */
  #matchAt(offset, atCursor) {
    const { tokens, skipped } = this.#result;
    const covers = ({ start, end }) => start <= offset && offset < end;
    const isBlank = (span) => this.#text.ace.session.getTextRange(this.#text.range(span)).trim() === "";
    return (
      tokens.find(covers)
      ?? tokens.find(({ end }) => atCursor && end === offset)
      ?? skipped.find((match) => covers(match) && !isBlank(match))
    );
  }

  #tokenOf(item) {
    return this.#result.tokens.find(({ start }) => start === item?.span?.start);
  }

  #pointAtToken(token, from) {
    this.#light(token?.rule ?? -1, token ? [token] : [], from);
    this.#onRule(token?.rule ?? -1);
  }

  /** What is under the mouse does not scroll. */
  #light(rule, tokens, from) {
    const place = this.#result.rules[rule];
    const starts = new Set(tokens.map(({ start }) => start));
    const section = this.#result.view.kind === "page" ? "tokens" : undefined;
    this.#rules.light(place ? [place] : [], { reveal: from !== this.#rules });
    this.#text.light(tokens.slice(0, MOST_LIT), { reveal: from !== this.#text });
    this.#view.light({ rows: ({ span }) => starts.has(span?.start) }, { section, reveal: from !== this.#view });
  }
}

/** Tells the offset of the character under the mouse, or else the cursor's while the editor has the focus. */
function onCharacter({ ace }, listener) {
  const { renderer, session } = ace;
  const atCursor = () => listener(ace.isFocused() ? session.doc.positionToIndex(ace.getCursorPosition()) : null, true);
  let hovered = null;
  ace.container.addEventListener("mousemove", ({ clientX, clientY }) => {
    // Ace gives the nearest gap between two characters. Half a character to the left, that is the gap before this one.
    const position = renderer.screenToTextCoordinates(clientX - renderer.characterWidth / 2, clientY);
    const below = renderer.pixelToScreenCoordinates(clientX, clientY).row >= session.getScreenLength();
    const offset = below ? null : session.doc.positionToIndex(position);
    if (offset !== hovered) {
      hovered = offset;
      listener(offset, false);
    }
  });
  ace.container.addEventListener("mouseleave", () => {
    hovered = null;
    listener(null, false);
  });
  ace.selection.on("changeCursor", atCursor);
  ace.on("focus", atCursor);
}

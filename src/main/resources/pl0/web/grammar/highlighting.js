// Colours for a grammar. Only the reader knows which words are nonterminals, so they are coloured once it has answered.

import { defineMode } from "../editor/mode.js";

const LETTER = "\\w\\u00c0-\\u1fff\\u2080-\\u2089\\u3040-\\u9fff";
const NAME = new RegExp(`<[^<>|\\s][^<>|]*>|[${LETTER}][${LETTER}'’′]*`);
/** As in `E->TE'`, where no space parts the symbols. */
const CAPITAL = /([A-Z]['’′]*)/;
const EMPTY = /^(?:[εϵλ空]|eps|epsilon|<empty>)$/;

const bare = (name) => name.replace(/^<(.+)>$/, "$1").replace(/[’′]/g, "'");
const until = (token, end) => [{ token, regex: end, next: "start" }, { defaultToken: token }];

/** @returns {{mode: object, learn: (grammar: {nonterminals: string[], terminals: string[]}) => void}} */
export function grammarMode() {
  let kinds = new Map();

  function colour(word) {
    const kindOf = (name) => kinds.get(bare(name)) ?? (EMPTY.test(name) ? "constant.numeric" : null);
    const pieces = kindOf(word) ? [word] : word.split(CAPITAL).filter(Boolean);
    return pieces.map((value) => ({ type: kindOf(value) ?? "text", value }));
  }

  const rules = {
    start: [
      { token: "comment", regex: /^\s*#.*$|(?:^|\s)\/\/.*$/ },
      { token: "comment", regex: /(?:^|\s)\/\*/, next: "comment" },
      { token: "support.function", regex: /\{:/, next: "action" },
      { token: "keyword", regex: /%[a-z%]+/ },
      { token: "string", regex: /'[^'\s]+'|"[^"]+"/ },
      { token: "keyword.operator", regex: /::=|-+>|=>|[→⇒|｜]/ },
      { onMatch: colour, regex: NAME },
    ],
    comment: until("comment", /\*\//),
    action: until("support.function", /:\}/),
  };
  return {
    mode: defineMode(rules, { lineComment: "//" }),
    learn({ nonterminals, terminals }) {
      const all = (names, kind) => names.map((name) => [bare(name), kind]);
      kinds = new Map([...all(terminals, "text"), ...all(nonterminals, "entity.name")]);
    },
  };
}

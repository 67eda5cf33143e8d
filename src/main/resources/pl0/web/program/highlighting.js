// The colours of PL/0. They are only colours: what is right or wrong is for the compiler to say.

import { defineMode } from "../editor/mode.js";

const KEYWORDS = new Set(
  `const var procedure call begin end if then else while do odd program function array of
   repeat until for to downto return div mod not and or by step forward case cend elif elsif`.split(/\s+/),
);
const BUILT_IN = new Set(
  `read readln write writeln print in out integer int real float char boolean bool true false maxint
   abs sqrt ord chr trunc round inc dec skip halt break continue`.split(/\s+/),
);

/** Any script's letters, but not its punctuation. Ace's rules cannot use Unicode properties. */
const LETTER = "A-Za-z_\\u00c0-\\u1fff\\u3040-\\ufdff";
const NAME = `[${LETTER}][${LETTER}0-9]*`;

function kindOf(word) {
  const lower = word.toLowerCase();
  return KEYWORDS.has(lower) ? "keyword" : BUILT_IN.has(lower) ? "support.function" : "identifier";
}

const commentUntil = (regex) => [{ token: "comment", regex, next: "start" }, { defaultToken: "comment" }];

export const pl0Mode = defineMode(
  {
    start: [
      { token: "comment", regex: /\/\/.*$/ },
      { token: "comment", regex: /^\s*#.*$/ },
      { token: ["text", "comment"], regex: /(;\s*)(#.*$)/ },
      { token: "comment", regex: /\{/, next: "braces" },
      { token: "comment", regex: /\(\*/, next: "parentheses" },
      { token: "comment", regex: /\/\*/, next: "slashes" },
      { token: "string", regex: /'[^']*'?|"[^"]*"?/ },
      { token: "constant.numeric", regex: /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/ },
      {
        token: ["keyword", "text", "entity.name"],
        regex: `(procedure|function|call)(\\s+)(${NAME})`,
        caseInsensitive: true,
      },
      { token: kindOf, regex: NAME },
      { token: "support.function", regex: /\?|!(?!=)/ },
    ],
    braces: commentUntil(/\}/),
    parentheses: commentUntil(/\*\)/),
    slashes: commentUntil(/\*\//),
  },
  { lineComment: "//" },
);

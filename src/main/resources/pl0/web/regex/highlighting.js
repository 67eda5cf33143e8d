// The colours of regexes and rule files. They are only colours: what is right or wrong is for the server to say.

import { defineMode } from "../editor/mode.js";

/** Ace's rules cannot use Unicode properties. */
const NAME = "[A-Za-z_\\u00c0-\\u1fff\\u3040-\\ufdff](?:[\\w\\u00c0-\\u1fff\\u3040-\\ufdff]|-(?!>))*";

const REGEX = [
  { token: "constant.numeric", regex: /\\[pPx]\{[^}]*\}|\\.|[εϵ∅.]/ },
  { token: "support.function", regex: /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/ },
  { token: "keyword.operator", regex: /[|*+?⁺()]|\{[\d,\s]+\}/ },
];

export const regexColours = defineMode({ start: REGEX });

export const ruleColours = defineMode(
  {
    start: [
      { token: "comment", regex: /^\s*(?:#|\/\/).*$/ },
      { token: "keyword", regex: /%[\w-]*/ },
      { token: "keyword.operator", regex: /\|/, next: "regex" },
      { token: "entity.name", regex: NAME, next: "regex" },
    ],
    regex: [
      { token: "text", regex: /$|^/, next: "start" },
      { token: "string", regex: /"(?:\\.|[^"\\])*"/ },
      { token: "variable", regex: `\\{${NAME}\\}` },
      ...REGEX.map((rule) => ({ ...rule })),
    ],
  },
  { lineComment: "#" },
);

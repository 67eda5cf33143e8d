// Makes a language for Ace out of highlighting rules.

const { Mode } = window.ace.require("ace/mode/text");
const { TextHighlightRules } = window.ace.require("ace/mode/text_highlight_rules");

/**
 * @param {Record<string, object[]>} rules Ace's rules, by state; the first state is `start`
 * @param {{lineComment?: string}} [options] what Ctrl+/ puts before a line
 * @returns {object} a mode for an Editor
 */
export function defineMode(rules, { lineComment } = {}) {
  const mode = new Mode();
  mode.HighlightRules = function () {
    const highlighter = new TextHighlightRules();
    highlighter.$rules = rules;
    highlighter.normalizeRules();
    return highlighter;
  };
  mode.lineCommentStart = lineComment ?? "";
  return mode;
}

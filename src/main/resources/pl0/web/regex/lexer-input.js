// The two editors of a lexer: that of its rules, and that of the text to cut into tokens.

import { Editor } from "../editor/editor.js";
import { problemList } from "../editor/problems.js";
import { call } from "../shell/api.js";
import { iconButton } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { download } from "../shell/files.js";
import { panel } from "../shell/layout.js";
import { menu, popover } from "../shell/menu.js";
import { notify } from "../shell/notices.js";
import { LEXERS } from "./examples.js";
import { ruleColours } from "./highlighting.js";
import { ruleNotation } from "./notation.js";
import { t } from "./texts.js";

/** @typedef {{element: HTMLElement, editor: Editor, problems: ReturnType<typeof problemList>}} Input */

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {Input}
 */
export function rulesInput(store) {
  const editor = new Editor({
    id: "lexer-rules",
    store,
    key: "rules",
    label: t.rules,
    placeholder: t.rulesHint,
    mode: ruleColours,
  });
  const problems = problemList(editor);

  async function load({ name, rules, text }) {
    try {
      store.replace({ rules: rules ?? (await call("lex-rules", { name })).rules, text });
    } catch (error) {
      notify(error.message, { tone: "bad" });
    }
  }

  const example = (each) => ({ label: each.name, detail: each.title, value: each.name, onPick: () => load(each) });
  const save = () => download("rules.lex", store.state.rules);
  const element = panel({
    tools: [
      menu({ id: "lexer-examples", icon: "book", label: t.examples, items: () => LEXERS.map(example) }),
      editor.openButton(),
      popover({ id: "lexer-notation", icon: "info", label: t.notation, content: ruleNotation() }),
    ],
    end: iconButton({ id: "lexer-save", icon: "save", label: t.saveRules, onClick: save }),
    body: editor.element,
    foot: problems.element,
  });
  return { element, editor, problems };
}

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {Input}
 */
export function textInput(store) {
  const editor = new Editor({ id: "lexer-text", store, key: "text", label: t.text, placeholder: t.textHint });
  const problems = problemList(editor);
  const element = panel({
    title: t.text,
    tools: editor.openButton(),
    end: h("span.hint", t.pointHint),
    body: editor.element,
    foot: problems.element,
  });
  return { element, editor, problems };
}

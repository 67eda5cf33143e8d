// A field for a regex. It is an editor, for the colours and the underlines, but its keys are those of a plain field.

import { Editor } from "../editor/editor.js";
import { regexColours } from "./highlighting.js";

const MOST_LINES = 4;

/**
 * @param {import('../shell/controls.js').Bound & {placeholder?: any, fontSize: string, onEnter?: () => void}} options
 * @returns {Editor}
 */
export function regexField({ fontSize, onEnter, ...options }) {
  const editor = new Editor({ ...options, mode: regexColours });
  const { ace } = editor;
  editor.element.classList.add("regex-field");
  ace.setOptions({
    fontSize,
    maxLines: MOST_LINES,
    showGutter: false,
    highlightActiveLine: false,
    highlightSelectedWord: false,
    indentedSoftWrap: false,
    enableKeyboardAccessibility: false,
  });
  ace.renderer.setScrollMargin(3, 3);
  ace.commands.removeCommands({ indent: "indent", outdent: "outdent", find: "find", replace: "replace" });
  ace.commands.addCommand({ name: "enter", bindKey: "Enter|Shift-Enter", exec: () => onEnter?.() });
  return editor;
}

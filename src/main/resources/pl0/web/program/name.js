// The program's name, which its saved files and its run-time errors bear.

import { textField } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { t } from "./texts.js";

export const UNNAMED = "program";

/**
 * @param {import('../shell/store.js').State} state
 * @returns {string} without an extension, and without the characters that a file's name cannot have
 */
export const programName = ({ name }) =>
  name
    .trim()
    .replace(/\.pl0$/i, "")
    .replace(/[\\/:*?"<>|]/g, "_") || UNNAMED;

/**
 * @param {import('../shell/store.js').State} state
 * @returns {string}
 */
export const fileName = (state) => `${programName(state)}.pl0`;

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {HTMLElement}
 */
export function nameField(store) {
  const field = textField({ id: "program-name", store, key: "name", label: t.name, placeholder: UNNAMED });
  return h("label.file-name", { title: t.name }, field, ".pl0");
}

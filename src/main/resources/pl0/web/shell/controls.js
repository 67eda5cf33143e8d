// Buttons and form controls. One that is given a store and a key shows that value, and changes it.

import { fill, h, setAttributes } from "./dom.js";
import { icon as drawIcon } from "./icons.js";

/** @typedef {import('./language.js').Words} Words */
/** @typedef {{id?: string, store: import('./store.js').Store, key: string, label: Words}} Bound */

let groups = 0;

/**
 * @param {object} options
 * @param {string} [options.id]
 * @param {Words} options.label
 * @param {string} [options.icon]
 * @param {Words} [options.title]
 * @param {"primary" | "quiet"} [options.kind]
 * @param {() => void} [options.onClick]
 * @returns {HTMLButtonElement}
 */
export function button({ id, label, icon, title, kind, onClick }) {
  const attributes = { id, type: "button", class: kind, title, onclick: onClick };
  return h("button.button", attributes, icon && drawIcon(icon), h("span.label", label));
}

/**
 * @param {{id?: string, icon?: string, label?: Words, onClick?: () => void}} options
 * @returns {HTMLButtonElement}
 */
export function iconButton({ id, icon, label, onClick }) {
  const element = h("button.button.quiet.square", { id, type: "button", onclick: onClick });
  if (icon) {
    relabel(element, { icon, label });
  }
  return element;
}

/**
 * Gives an icon button another meaning.
 * @param {HTMLElement} element
 * @param {{icon: string, label: Words}} meaning
 */
export function relabel(element, { icon, label }) {
  setAttributes(element, { title: label, "aria-label": label });
  fill(element, drawIcon(icon));
}

/** Shows the stored choice. A link or the storage may name one that is not offered, which gives way to the first. */
function watchChoice(store, key, options, show) {
  store.watch([key], (state) => {
    const index = options.findIndex(([value]) => value === state[key]);
    if (index < 0) {
      store.set({ [key]: options[0][0] });
    } else {
      show(index);
    }
  });
}

/**
 * A drop-down list whose options change. `show` gives them, and the chosen value.
 * @param {{id?: string, label: Words, onChoose: (value: any) => void}} options
 * @returns {{element: HTMLElement, show: (options: [any, Words][], chosen: any) => void}}
 */
export function dropDown({ id, label, onChoose }) {
  let values = [];
  const list = h("select", {
    id,
    "aria-label": label,
    title: label,
    onchange: () => onChoose(values[list.selectedIndex]),
  });
  return {
    element: h("span.select", list, drawIcon("down")),
    show(options, chosen) {
      if (options.length !== values.length || options.some(([value], index) => value !== values[index])) {
        values = options.map(([value]) => value);
        fill(
          list,
          options.map(([value, text]) => h("option", { value: String(value) }, text)),
        );
      }
      list.selectedIndex = values.indexOf(chosen);
    },
  };
}

/**
 * @param {Bound & {options: [any, Words][]}} options
 * @returns {HTMLElement}
 */
export function select({ id, store, key, label, options }) {
  const { element, show } = dropDown({ id, label, onChoose: (value) => store.set({ [key]: value }) });
  watchChoice(store, key, options, (index) => show(options, options[index][0]));
  return element;
}

/**
 * A few choices that are all in sight. One with an icon shows only that.
 * @param {Bound & {options: [value: any, text: Words, icon?: string][]}} options
 * @returns {HTMLElement}
 */
export function segmented({ id, store, key, label, options }) {
  const name = `choice-${groups++}`;
  const radios = options.map(([value, text, icon]) => {
    const onchange = () => store.set({ [key]: value });
    return h("input", { type: "radio", name, value: String(value), title: icon && text, "aria-label": text, onchange });
  });
  watchChoice(store, key, options, (index) => (radios[index].checked = true));
  return h(
    "div.segmented",
    { id, role: "radiogroup", "aria-label": label },
    options.map(([, text, icon], index) => h("label", radios[index], h("span", icon ? drawIcon(icon) : text))),
  );
}

/**
 * @param {Bound & {title?: Words}} options
 * @returns {HTMLElement}
 */
export function toggle({ id, store, key, label, title }) {
  const box = h("input", { id, type: "checkbox", role: "switch", onchange: () => store.set({ [key]: box.checked }) });
  store.watch([key], (state) => (box.checked = state[key]));
  return h("label.toggle", { title }, box, h("span", label));
}

/**
 * @param {Bound & {placeholder?: Words, multiline?: boolean, onEnter?: () => void}} options
 * @returns {HTMLInputElement | HTMLTextAreaElement}
 */
export function textField({ id, store, key, label, placeholder, multiline = false, onEnter }) {
  const element = h(multiline ? "textarea.input.mono" : "input.input.mono", {
    id,
    placeholder,
    "aria-label": label,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
    oninput: () => store.type(key, element.value),
    // The Enter that ends an input method's composition is not meant for us.
    onkeydown: (event) => event.key === "Enter" && !event.isComposing && !multiline && onEnter?.(),
  });
  store.watch([key], (state) => {
    if (element.value !== state[key]) {
      element.value = state[key];
    }
  });
  return element;
}

/**
 * A control with a label in sight.
 * @param {Words} label
 * @param {HTMLElement} control
 * @returns {HTMLElement}
 */
export function field(label, control) {
  return h(control.matches(".segmented") ? "div.field" : "label.field", h("span.field-label", label), control);
}

/**
 * @param {Words} text
 * @param {'good' | 'bad' | 'warn' | 'plain'} [tone]
 * @returns {HTMLElement}
 */
export function badge(text, tone = "plain") {
  return h("span.badge", { class: tone }, text);
}

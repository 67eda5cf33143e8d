// Builds elements. Every text becomes a text node or an attribute, so nothing that a user wrote is ever read as HTML.

import { onLanguage, Phrase } from "./language.js";

/** @typedef {Node | import('./language.js').Words | null | undefined | false | Child[]} Child */

const SVG = "http://www.w3.org/2000/svg";

/** The text and attribute nodes that show a Phrase. They are held weakly, since views come and go. */
const translated = new Set();
const phraseOf = new WeakMap();
const collected = new FinalizationRegistry((reference) => translated.delete(reference));

onLanguage(() => {
  for (const reference of translated) {
    const node = reference.deref();
    if (node && phraseOf.has(node)) {
      node.nodeValue = String(phraseOf.get(node));
    }
  }
});

function follow(node, words) {
  if (!(words instanceof Phrase)) {
    phraseOf.delete(node);
    return node;
  }
  if (!phraseOf.has(node)) {
    const reference = new WeakRef(node);
    translated.add(reference);
    collected.register(node, reference);
  }
  phraseOf.set(node, words);
  return node;
}

/**
 * @param {string} selector a tag and its classes, as in `div.row.grow`
 * @param {Record<string, any> | Child} [attributes] as for {@link setAttributes}; may be left out
 * @param {...Child} children
 * @returns {HTMLElement}
 */
export function h(selector, attributes, ...children) {
  return build((tag) => document.createElement(tag), selector, attributes, children);
}

/**
 * As {@link h}, for a part of a picture.
 * @returns {SVGElement}
 */
export function svg(selector, attributes, ...children) {
  return build((tag) => document.createElementNS(SVG, tag), selector, attributes, children);
}

function build(create, selector, attributes, children) {
  const [tag, ...classes] = selector.split(".");
  const element = create(tag);
  const plain = attributes?.constructor === Object;
  if (plain) {
    setAttributes(element, attributes);
  }
  if (classes.length > 0) {
    element.classList.add(...classes);
  }
  return fill(element, plain ? null : attributes, children);
}

/**
 * `onclick` and the like add a listener. Null and false remove an attribute, but `aria-…` spells out true and false.
 * @param {Element} element
 * @param {Record<string, any>} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    const aria = name.startsWith("aria-");
    if (value === null || value === undefined || (value === false && !aria)) {
      element.removeAttribute(name);
    } else if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else {
      element.setAttribute(name, value === true && !aria ? "" : String(value));
      follow(element.getAttributeNode(name), value);
    }
  }
}

/**
 * Replaces the children of an element.
 * @template {Element} E
 * @param {E} element
 * @param {...Child} children
 * @returns {E}
 */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) {
      element.append(child);
    } else if (child !== null && child !== undefined && child !== false) {
      element.append(follow(document.createTextNode(String(child)), child));
    }
  }
  return element;
}

// Files on their way in and out: their names, their bytes as text, and saving them.

import { h } from "./dom.js";

const KEPT_MS = 60_000;

/**
 * @param {string} name
 * @param {Blob | string} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content]));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/**
 * @param {string} name a file's
 * @returns {string} without its extension
 */
export const stem = (name) => name.replace(/(.)\.[^.]*$/, "$1");

/**
 * @param {Blob | Response} content
 * @returns {Promise<string>}
 */
export async function toBase64(content) {
  return btoa(Array.from(new Uint8Array(await content.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}

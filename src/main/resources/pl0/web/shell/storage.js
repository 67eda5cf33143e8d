// JSON in the browser's storage, which may be blocked, full or hold anything at all.

/** A later form of what is stored gets another prefix, so that two versions of pl0 never misread each other. */
const PREFIX = "pl0.v1.";

/**
 * @param {string} name
 * @param {'localStorage' | 'sessionStorage'} [area]
 * @returns {any} null if nothing readable is stored
 */
export function load(name, area = "localStorage") {
  try {
    return JSON.parse(window[area].getItem(PREFIX + name));
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {'localStorage' | 'sessionStorage'} [area]
 * @returns {boolean} whether the browser took it
 */
export function save(name, value, area = "localStorage") {
  try {
    window[area].setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

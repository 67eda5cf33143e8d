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

/**
 * What this window last kept under a name, or else what any window did: two windows can hold two programs.
 * @param {string} name
 */
export function recall(name) {
  return load(name, "sessionStorage") ?? load(name);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {boolean} whether it will outlast a reload
 */
export function keep(name, value) {
  const forAll = save(name, value);
  if (save(name, value, "sessionStorage")) {
    return true;
  }
  // An older value must not hide the one just saved.
  save(name, null, "sessionStorage");
  return forAll;
}

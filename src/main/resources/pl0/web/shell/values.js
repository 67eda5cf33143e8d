// Comparing and cutting the plain values that a state is made of.

/** @returns {boolean} */
export const same = (a, b) => a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/**
 * @param {object} object
 * @param {string[]} keys
 * @returns {object} with these keys alone
 */
export const pick = (object, keys) => Object.fromEntries(keys.map((key) => [key, object[key]]));

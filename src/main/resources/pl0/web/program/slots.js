// The rows of one frame: its cells, or its variables on a machine without cells, and a row for each of its links.

import { h } from "../shell/dom.js";
import { roles, t } from "./texts.js";

const NO_FRAME = -1;
/** Of equal elements in a row, as most of a new array's are, only this many are shown at each end. */
const ENDS = 2;

/**
 * @typedef {object} Slot
 * @property {string} role
 * @property {import('../shell/language.js').Words} value
 * @property {string} [name]
 * @property {import('../shell/language.js').Words} [note] what a reference or an entry of the display leads to
 * @property {number} [address]
 * @property {number} [target] the frame that a link leads to
 * @property {boolean} [implied] a link for which the machine has no cell
 */

/**
 * @param {{routine: string}} frame
 * @returns {import('../shell/language.js').Words}
 */
export const nameOf = (frame) => frame.routine || t.main;

/** A real, a boolean or a char comes with its text, beside the machine's word for it. */
const shownValue = ({ byType, value }) => byType ?? value;

function arrayText(array) {
  const { length, byType: first = array.first } = array;
  const last = first.at(-1);
  const run = first.length - 1 - first.findLastIndex((value) => value !== last);
  const shown = run > 2 * ENDS ? [...first.slice(0, -run), `${last}\u00a0×\u00a0${run}`] : first;
  return `[${[...shown, ...(length > first.length ? ["…"] : [])].join(", ")}]`;
}

function withoutRuns(cells) {
  const array = (cell) => /^.*\[/.exec(cell?.name ?? "")?.[0];
  const alike = (cell, other) => array(cell) && array(cell) === array(other) && cell.value === other.value;
  const amid = (cell, i) => alike(cell, cells[i - ENDS]) && alike(cell, cells[i + ENDS]);
  return cells.filter((cell, i) => !(amid(cell, i) && cells.slice(i - ENDS, i + ENDS).every((it) => alike(cell, it))));
}

/**
 * @param {object} frame
 * @param {object[]} frames all that are shown
 * @returns {Slot[]}
 */
export function slotsOf(frame, frames) {
  const frameAt = (place) => frames.find(({ address }) => address === place);
  const nameAt = (place) => (frameAt(place) ? nameOf(frameAt(place)) : "…");
  const variable = (each) => ({
    role: "variable",
    name: each.name,
    value: each.first ? arrayText(each) : shownValue(each),
    note: "target" in each && t.target(each.target || "…", nameAt(each.frame)),
  });
  const temporary = (each) => ({ role: "temporary", ...each, value: shownValue(each) });
  const cell = (each) => ({
    ...each,
    value: shownValue(each),
    note: each.role.endsWith("display") && frameAt(each.value) && ["→ ", nameAt(each.value)],
  });
  const values = [...frame.variables.map(variable), ...frame.temporaries.map(temporary)];
  const slots = frame.cells.length > 0 ? withoutRuns(frame.cells).map(cell) : values;
  const targets = { static_link: frame.staticLink, dynamic_link: frame.dynamicLink };
  const implied = Object.keys(targets)
    .filter((role) => targets[role] !== NO_FRAME && !slots.some((slot) => slot.role === role))
    .map((role) => ({ role, implied: true, value: nameAt(targets[role]) }));
  return [...implied, ...slots].map((slot) => ({ ...slot, target: targets[slot.role] }));
}

/**
 * @param {Slot} slot
 * @param {boolean} changed
 * @returns {HTMLElement}
 */
export function slotRow({ address, role, name, value, target, note, implied }, changed) {
  const classes = [role, implied && "implied", changed && "changed"].filter(Boolean).join(" ");
  return h(
    "div.slot",
    { class: classes, "data-target": target === NO_FRAME ? null : target },
    h("span.address", address),
    (!name || role === "saved_display") && h("span.role", roles[role]),
    name && h("span.name", name),
    note && h("span.leads-to", note),
    h("span.value", role === "reference" && "@", value),
  );
}

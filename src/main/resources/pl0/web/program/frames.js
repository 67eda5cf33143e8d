// The run-time stack as frames, the oldest at the top, so that what is already there stays put while it grows.

import { fill, h } from "../shell/dom.js";
import { scrollTo } from "../view/scrolling.js";
import { drawLinks } from "./links.js";
import { nameOf, slotRow, slotsOf } from "./slots.js";
import { t } from "./texts.js";

const frameKey = ({ address, routine }) => `${address} ${routine}`;
const slotKey = ({ address, name, role }) => address ?? `${role} ${name}`;

/** A value is marked if it differs from the one shown before. In a frame that is new, none is. */
function card(frame, slots, before) {
  const rows = slots.map((slot, index) => {
    const skipped = slot.address - slots[index - 1]?.address - 1;
    // An element that comes into sight at the edge of a run has not changed.
    const known = before?.has(slotKey(slot)) || (before && ["operand", "temporary"].includes(slot.role));
    const changed = known && !slot.implied && before.get(slotKey(slot)) !== slot.value;
    return [skipped > 0 && h("p.skipped", t.moreCells(skipped)), slotRow(slot, changed)];
  });
  const head = h("h3", h("span.routine", nameOf(frame)), frame.line > 0 && h("span.soft", t.atLine(frame.line)));
  return h("section.frame", { "data-address": frame.address }, head, rows);
}

const register = ({ name, value }) => h("span", h("span.soft", name), " ", value);

/** @returns {{element: HTMLElement, show: (answer: object) => void}} */
export function stackPicture() {
  const registerRow = h("div.registers", { id: "program-registers" });
  const list = h("div.frames", { id: "program-frames" });
  const scroller = h("div.grow.scroll", { tabindex: 0, role: "group", "aria-label": t.stack }, list);
  /** The values on show, by frame and then by slot. */
  let values = new Map();

  function show({ code, frames, depth, registers }) {
    const before = code ? new Map() : values;
    values = new Map();
    const cards = frames.toReversed().map((frame) => {
      const slots = slotsOf(frame, frames);
      values.set(frameKey(frame), new Map(slots.map((slot) => [slotKey(slot), slot.value])));
      return card(frame, slots, before.get(frameKey(frame)));
    });
    const skipped = depth > frames.length && h("p.skipped", t.moreFrames(depth - frames.length));
    fill(registerRow, registers.map(register));
    fill(list, cards[0] ?? h("p.skipped", t.noFrames), skipped, cards.slice(1));
    drawLinks(list);
    // The newest frame, and in it the top of the stack, which matters more if the frame is too tall.
    for (const part of cards.length > 0 ? [cards.at(-1), cards.at(-1).lastChild] : []) {
      scrollTo(scroller, part.getBoundingClientRect());
    }
  }

  new ResizeObserver(() => drawLinks(list)).observe(list);
  return { element: h("div.stack", h("div.stack-head", h("h2", t.stack), registerRow), scroller), show };
}

// The run-time stack as frames, the oldest at the top, so that what is already there stays put while it grows.

import { fill, h } from "../shell/dom.js";
import { scrollTo } from "../view/scrolling.js";
import { drawLinks } from "./links.js";
import { roles, t } from "./texts.js";

const NO_FRAME = -1;

const nameOf = (frame) => frame.routine || t.main;

/** The rows of a frame: its cells, or its variables on a machine without cells, and a row for each link. */
function slotsOf(frame, frames) {
  const variable = ({ name, value, first, length }) => ({
    role: "variable",
    name,
    value: first ? `[${first.join(", ")}${length > first.length ? ", …" : ""}]` : value,
  });
  const slots = frame.cells.length > 0 ? frame.cells : frame.variables.map(variable);
  const targets = { static_link: frame.staticLink, dynamic_link: frame.dynamicLink };
  const implied = Object.keys(targets)
    .filter((role) => targets[role] !== NO_FRAME && !slots.some((slot) => slot.role === role))
    .map((role) => {
      const target = frames.find(({ address }) => address === targets[role]);
      return { role, implied: true, value: target ? nameOf(target) : "…" };
    });
  return [...implied, ...slots].map((slot) => ({ ...slot, target: targets[slot.role] }));
}

function slotRow({ address, role, name, value, target, implied }, changed) {
  const label
    = role === "variable" || role === "reference" ? h("span.name", name) : h("span.role", name || roles[role]);
  const linked = target !== undefined && target !== NO_FRAME;
  const classes = [role, implied && "implied", changed && "changed"].filter(Boolean).join(" ");
  return h(
    "div.slot",
    { class: classes, "data-target": linked ? target : null },
    h("span.address", address),
    label,
    h("span.value", role === "reference" && "@", value),
  );
}

/** @returns {{element: HTMLElement, show: (answer: {frames: object[], depth: number, registers: object[]}) => void}} */
export function stackPicture() {
  const registerRow = h("div.registers", { id: "program-registers" });
  const list = h("div.frames", { id: "program-frames" });
  const scroller = h("div.grow.scroll", { tabindex: 0, role: "group", "aria-label": t.stack }, list);
  let before = new Map();

  function show({ frames, depth, registers }) {
    const values = new Map();
    const rowsOf = (frame) =>
      slotsOf(frame, frames).map((slot, index, slots) => {
        const key = `${frame.address} ${slot.address ?? slot.name ?? slot.role}`;
        const skipped = slot.address - slots[index - 1]?.address - 1;
        values.set(key, slot.value);
        const changed = before.size > 0 && !slot.implied && before.get(key) !== slot.value;
        return [skipped > 0 && h("p.skipped", t.moreCells(skipped)), slotRow(slot, changed)];
      });
    const cards = frames
      .toReversed()
      .map((frame) =>
        h(
          "section.frame",
          { "data-address": frame.address },
          h("h3", h("span.routine", nameOf(frame)), frame.line > 0 && h("span.soft", t.atLine(frame.line))),
          rowsOf(frame),
        ),
      );
    const skipped = depth > frames.length && h("p.skipped", t.moreFrames(depth - frames.length));
    before = values;
    fill(
      registerRow,
      registers.map(({ name, value }) => h("span", h("span.soft", name), " ", value)),
    );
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

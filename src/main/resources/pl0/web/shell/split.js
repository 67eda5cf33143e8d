// Two panes with a divider that the mouse or the arrow keys move. A double click puts it back.

import { h, setAttributes } from "./dom.js";
import { load, save } from "./storage.js";
import { t } from "./texts.js";

const LEAST = 0.12;
const KEY_STEP = 0.03;

/**
 * @param {object} options
 * @param {string} options.id under which the divider's place is remembered
 * @param {'row' | 'column'} [options.direction]
 * @param {number} [options.share] the first pane's, from 0 to 1
 * @param {number} [options.stackBelow] the width in pixels below which a row becomes a column
 * @param {HTMLElement} first
 * @param {HTMLElement} second
 * @returns {HTMLElement}
 */
export function split({ id, direction = "row", share = 0.5, stackBelow = 0 }, first, second) {
  const panes = [h("div.pane", first), h("div.pane", second)];
  const divider = h("div.divider", { id, role: "separator", tabindex: 0, "aria-label": t.resize });
  const element = h("div.split", panes[0], divider, panes[1]);
  let across;
  let current;

  function show(wanted) {
    current = Math.min(1 - LEAST, Math.max(LEAST, wanted));
    panes[0].style.flexGrow = current * 100;
    panes[1].style.flexGrow = (1 - current) * 100;
    setAttributes(divider, { "aria-valuenow": Math.round(current * 100) });
  }

  function moveTo(wanted) {
    show(wanted);
    save(`split.${id}`, current);
  }

  function orient(isRow) {
    across = isRow;
    element.classList.toggle("stacked", !across);
    setAttributes(divider, { "aria-orientation": across ? "vertical" : "horizontal" });
  }

  setAttributes(divider, {
    onpointerdown: (event) => divider.setPointerCapture(event.pointerId),
    onpointermove(event) {
      if (divider.hasPointerCapture(event.pointerId)) {
        const box = element.getBoundingClientRect();
        moveTo(across ? (event.clientX - box.left) / box.width : (event.clientY - box.top) / box.height);
      }
    },
    ondblclick: () => moveTo(share),
    onkeydown(event) {
      const sign = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (sign) {
        event.preventDefault();
        moveTo(current + sign * KEY_STEP);
      }
    },
  });

  const stored = load(`split.${id}`);
  show(Number.isFinite(stored) ? stored : share);
  orient(direction === "row");
  if (direction === "row") {
    new ResizeObserver(() => element.clientWidth > 0 && orient(element.clientWidth >= stackBelow)).observe(element);
  }
  return element;
}

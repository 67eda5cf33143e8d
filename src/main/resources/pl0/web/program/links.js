// The arrows beside the frames: static links on the left, dynamic links on the right.

import { svg } from "../shell/dom.js";

const LANES = 4;
const HEAD = 6;

/**
 * Draws an arrow from each link to the head of the frame that it names.
 * @param {HTMLElement} list the frames, with room for the arrows as its padding
 */
export function drawLinks(list) {
  list.querySelector(".links")?.remove();
  const origin = list.getBoundingClientRect();
  const laneWidth = parseFloat(getComputedStyle(list).paddingLeft) / (LANES + 2);
  const middle = (box) => (box.top + box.bottom) / 2 - origin.top;

  function arrows(role, outwards, lanes) {
    const slots = [...list.querySelectorAll(`.${role}[data-target]`)];
    // Links to one frame share a lane, so the calls of a recursion do not fan out.
    const targets = [...new Set(slots.map((slot) => slot.dataset.target))];
    return slots.map((slot) => {
      const { target } = slot.dataset;
      const frame = list.querySelector(`.frame[data-address="${target}"]`);
      const to = frame?.firstChild ?? list.querySelector(":scope > .skipped");
      const edge = slot.closest(".frame").getBoundingClientRect()[outwards < 0 ? "left" : "right"] - origin.left;
      const lane = lanes - 1 - (targets.indexOf(target) % lanes);
      const reach = outwards * (lane + 2) * laneWidth;
      const attributes = { class: role, "data-from": slot.closest(".frame").dataset.address, "data-to": target };
      return (
        to
        && svg(
          "g",
          attributes,
          arrow(edge, middle(slot.getBoundingClientRect()), middle(to.getBoundingClientRect()), reach),
        )
      );
    });
  }

  list.append(
    svg("svg.links", { "aria-hidden": true }, arrows("static_link", -1, LANES), arrows("dynamic_link", 1, 2)),
  );
}

/** Out from the edge by `reach`, up to the target, and back in, with round corners. */
function arrow(x, from, to, reach) {
  const out = Math.sign(reach);
  const radius = Math.min(HEAD, Math.abs(from - to) / 2);
  const [rx, ry] = [out * radius, Math.sign(to - from) * radius];
  return [
    svg("circle", { cx: x, cy: from, r: HEAD / 2 }),
    svg("path.shaft", {
      d: `M${x} ${from}h${reach - rx}q${rx} 0 ${rx} ${ry}V${to - ry}q0 ${ry} ${-rx} ${ry}H${x + out * HEAD}`,
    }),
    svg("path", { d: `M${x} ${to}l${out * (HEAD + 2)} -4v8z` }),
  ];
}

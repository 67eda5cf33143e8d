// Brings a box into sight within one scrolling element. `scrollIntoView` would also move the page around it.

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box in the window's coordinates */

const MARGIN = 16;

/** How far to scroll: not at all if it is in sight, else to its middle, or to its start if it does not fit. */
function distance(from, to, low, high) {
  if (from >= low - 1 && to <= high + 1) {
    return 0;
  }
  return to - from > high - low ? from - low - MARGIN : (from + to - low - high) / 2;
}

/**
 * @param {HTMLElement} scroller
 * @param {Box} box
 * @param {{top?: number, left?: number}} [covered] how much of the scroller lies under sticky parts
 * @returns {Box} where the box then is, as far as the scroller shows it
 */
export function scrollTo(scroller, box, { top = 0, left = 0 } = {}) {
  const frame = scroller.getBoundingClientRect();
  const [x, y] = [scroller.scrollLeft, scroller.scrollTop];
  scroller.scrollLeft += distance(box.left, box.right, frame.left + left, frame.left + scroller.clientWidth);
  scroller.scrollTop += distance(box.top, box.bottom, frame.top + top, frame.top + scroller.clientHeight);
  const [dx, dy] = [x - scroller.scrollLeft, y - scroller.scrollTop];
  return {
    left: Math.max(frame.left, box.left + dx),
    top: Math.max(frame.top, box.top + dy),
    right: Math.min(frame.right, box.right + dx),
    bottom: Math.min(frame.bottom, box.bottom + dy),
  };
}

/**
 * @param {Box[]} boxes
 * @returns {Box} the smallest box around them all
 */
export function around(boxes) {
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

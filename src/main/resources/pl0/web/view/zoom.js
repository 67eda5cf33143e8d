// Pans and zooms a picture. Panning is the browser's own scrolling, so wheels, touchpads and arrow keys work as ever.

import { button, iconButton } from "../shell/controls.js";
import { fill, h, setAttributes } from "../shell/dom.js";
import { t } from "./texts.js";

const LEAST = 0.02;
const MOST = 4;
const FACTOR = 1.25;
/** A picture starts between these scales: too small a one could not be read. */
const READABLE = 0.75;
const LARGEST_START = 1.25;
/** To be seen whole is worth a little smaller print. */
const READABLE_WHOLE = 0.62;
const DRAG_PIXELS = 4;

export class Zoom {
  #scroller;
  #picture;
  #size;
  #percent;
  #scale = 1;
  /** The scale that the user chose. Until then it follows the room there is. */
  chosen = null;

  /**
   * @param {HTMLElement} scroller
   * @param {SVGSVGElement} picture
   */
  constructor(scroller, picture) {
    this.#scroller = scroller;
    this.#picture = picture;
    this.#size = picture.viewBox.baseVal;
    const actions = {
      "-": () => this.#zoom(this.#scale / FACTOR),
      "+": () => this.#zoom(this.#scale * FACTOR),
      "=": () => this.#zoom(this.#scale * FACTOR),
      1: () => this.#zoom(1),
      0: () => this.#zoom(Math.min(2, this.#fitting())),
    };
    this.#percent = button({ kind: "quiet", label: "100%", title: t.actualSize, onClick: actions[1] });
    this.controls = h(
      "div.zoom",
      iconButton({ icon: "minus", label: t.zoomOut, onClick: actions["-"] }),
      this.#percent,
      iconButton({ icon: "plus", label: t.zoomIn, onClick: actions["+"] }),
      iconButton({ icon: "fit", label: t.fit, onClick: actions[0] }),
    );
    scroller.addEventListener("keydown", (event) => !event.ctrlKey && !event.metaKey && actions[event.key]?.());
    scroller.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#letDrag();
  }

  /** Takes the chosen scale, or else the one that shows most while it can still be read. */
  settle() {
    // In a page, the frame is as high as the picture is at first, and zooming must not move what lies below.
    const frame = this.#scroller.parentElement;
    const readable = (scale) => (scale < READABLE_WHOLE ? READABLE : Math.min(LARGEST_START, scale));
    const byWidth = readable(Math.min(1, frame.clientWidth / this.#size.width));
    frame.style.setProperty("--natural-height", `${Math.ceil(this.#size.height * byWidth)}px`);
    this.#apply(this.chosen ?? readable(this.#fitting()));
  }

  #fitting() {
    const { offsetWidth, offsetHeight } = this.#scroller;
    return Math.min((offsetWidth - 1) / this.#size.width, (offsetHeight - 1) / this.#size.height);
  }

  #apply(scale) {
    this.#scale = scale;
    setAttributes(this.#picture, { width: this.#size.width * scale, height: this.#size.height * scale });
    fill(this.#percent, `${Math.round(scale * 100)}%`);
  }

  /** The point under the mouse, or else the middle, stays where it is. */
  #zoom(scale, mouse) {
    const frame = this.#scroller.getBoundingClientRect();
    const x = mouse?.clientX ?? frame.left + frame.width / 2;
    const y = mouse?.clientY ?? frame.top + frame.height / 2;
    const before = this.#picture.getBoundingClientRect();
    this.chosen = Math.max(Math.min(LEAST, this.#fitting()), Math.min(MOST, scale));
    this.#apply(this.chosen);
    const after = this.#picture.getBoundingClientRect();
    this.#scroller.scrollBy(
      after.left + ((x - before.left) / before.width) * after.width - x,
      after.top + ((y - before.top) / before.height) * after.height - y,
    );
  }

  /** A pinch on a touchpad comes as Ctrl and the wheel, in much smaller turns. */
  #onWheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const turn = Math.max(-20, Math.min(20, event.deltaY * (event.deltaMode === 0 ? 1 : 20)));
      this.#zoom(this.#scale * Math.exp(-turn / 100), event);
    }
  }

  #letDrag() {
    const scroller = this.#scroller;
    let grip = null;
    setAttributes(scroller, {
      onpointerdown({ button: pressed, pointerType, clientX, clientY, offsetX, offsetY, target }) {
        const onBar = target === scroller && (offsetX >= scroller.clientWidth || offsetY >= scroller.clientHeight);
        const drags = pressed === 0 && pointerType !== "touch" && !onBar;
        grip = drags ? { x: clientX, y: clientY, left: scroller.scrollLeft, top: scroller.scrollTop } : null;
      },
      onpointermove({ buttons, clientX, clientY, pointerId }) {
        if (grip && buttons === 1) {
          const [dx, dy] = [clientX - grip.x, clientY - grip.y];
          // Capturing the pointer also keeps the end of a drag from being a click on a node.
          if (Math.hypot(dx, dy) > DRAG_PIXELS) {
            scroller.setPointerCapture(pointerId);
          }
          scroller.scrollTo(grip.left - dx, grip.top - dy);
        }
      },
      onpointerup: () => (grip = null),
    });
  }
}

// A tree or a graph, as the server drew it. Its nodes can be lit and pointed at.

import { h, setAttributes } from "../shell/dom.js";
import { around, scrollTo } from "./scrolling.js";
import { t } from "./texts.js";
import { Zoom } from "./zoom.js";

const boxOf = (element) => element.getBoundingClientRect();

function nodeItem({ dataset: { id, start, end } }) {
  return { id, span: start && { start: Number(start), end: Number(end) } };
}

export class Picture {
  #scroller;
  #zoom;
  #nodes;
  #edges;
  #first;
  #layers = new Map();
  #whenShown = null;

  /**
   * @param {object} view
   * @param {import('./view.js').Listeners} listeners
   */
  constructor(view, listeners) {
    const picture = document.adoptNode(new DOMParser().parseFromString(view.svg, "image/svg+xml").documentElement);
    const start = view.nodes?.find((node) => node.start)?.id;
    this.#nodes = [...picture.querySelectorAll(".node")];
    this.#edges = [...picture.querySelectorAll(".edge[data-from]")];
    this.#first = this.#nodes.find((node) => node.dataset.id === start) ?? this.#nodes[0];
    this.#scroller = h("div.canvas", { tabindex: 0, role: "group", "aria-label": t.picture }, picture);
    this.#zoom = new Zoom(this.#scroller, picture);
    this.element = h("div.picture", { class: listeners.onPick && "pickable" }, this.#scroller, this.#zoom.controls);
    this.#listen(listeners);
  }

  /** @param {{left: number, top: number, scale: number | null}} [place] its predecessor's */
  start(place) {
    let placed = false;
    const settle = () => {
      if (!this.element.offsetParent) {
        return;
      }
      this.#zoom.settle();
      if (!placed && place?.scale !== undefined) {
        this.#scroller.scrollTo(place.left, place.top);
      } else if (!placed && this.#first) {
        scrollTo(this.#scroller, boxOf(this.#first));
      }
      placed = true;
      if (this.#whenShown) {
        this.reveal(this.#whenShown);
      }
    };
    this.#zoom.chosen = place?.scale ?? null;
    settle();
    // Not at once: settling may change the size that is being observed.
    new ResizeObserver(() => requestAnimationFrame(settle)).observe(this.element);
  }

  place() {
    const { scrollLeft: left, scrollTop: top, offsetParent } = this.#scroller;
    return offsetParent ? { left, top, scale: this.#zoom.chosen } : undefined;
  }

  focus() {
    this.#scroller.focus({ preventScroll: true });
  }

  /**
   * @param {import('./view.js').Selection} selection
   * @param {string} layer
   * @returns {boolean} whether anything was lit
   */
  light({ nodes = [], edges = [] }, layer) {
    const ids = new Set(Array.isArray(nodes) ? nodes.map(String) : []);
    const pairs = new Set(Array.isArray(edges) ? edges.map((ends) => ends.join("\n")) : []);
    const hasNode = Array.isArray(nodes) ? ({ id }) => ids.has(id) : nodes;
    const hasEdge = Array.isArray(edges) ? ({ from, to }) => pairs.has(`${from}\n${to}`) : edges;
    const lit = [
      ...this.#nodes.filter((node) => hasNode(nodeItem(node))),
      ...this.#edges.filter((edge) => hasEdge(edge.dataset)),
    ];
    this.#layers.get(layer)?.forEach((element) => element.classList.remove(layer));
    lit.forEach((element) => element.classList.add(layer));
    this.#layers.set(layer, lit);
    return lit.length > 0;
  }

  /**
   * Scrolls to all that a layer has lit, or to the first of it if it does not fit.
   * @param {string} layer
   * @returns {import('./scrolling.js').Box}
   */
  reveal(layer) {
    const boxes = this.#layers.get(layer).map(boxOf);
    this.#whenShown = this.element.offsetParent ? null : layer;
    if (boxes.length === 0) {
      return boxOf(this.element);
    }
    const all = around(boxes);
    const { clientWidth, clientHeight } = this.#scroller;
    const shown = scrollTo(this.#scroller, all);
    const fits = all.right - all.left <= clientWidth && all.bottom - all.top <= clientHeight;
    return fits ? shown : scrollTo(this.#scroller, boxOf(this.#layers.get(layer)[0]));
  }

  #listen({ onPoint, onPick }) {
    let pointed = null;
    const point = (node) => {
      if (node !== pointed) {
        pointed = node;
        onPoint?.(node && nodeItem(node));
      }
    };
    const pick = (node) => node && onPick?.(nodeItem(node));
    setAttributes(this.#scroller, {
      onmousemove: ({ target }) => point(target.closest(".node")),
      onmouseleave: () => point(null),
      onclick: ({ target }) => pick(target.closest(".node")),
      onkeydown: (event) => {
        const [cursor] = this.#layers.get("cursor") ?? [];
        const move = event.ctrlKey || event.metaKey ? 0 : { n: 1, p: -1 }[event.key.toLowerCase()];
        if (move && this.#first) {
          const node = cursor ? this.#nodes.at((this.#nodes.indexOf(cursor) + move) % this.#nodes.length) : this.#first;
          this.light({ nodes: [node.dataset.id] }, "cursor");
          this.reveal("cursor");
          point(node);
        } else if (event.key === "Enter") {
          event.preventDefault();
          pick(cursor);
        }
      },
    });
  }
}

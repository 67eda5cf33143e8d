// A parser at one step: its stack, the input that is left, and what it does.

import { fill, h } from "../shell/dom.js";
import { t } from "./texts.js";

const MOST_TOKENS = 40;

/**
 * Step 0 is before the first.
 * @returns {{element: HTMLElement, show: (playback: object, step: number, failed: boolean) => void}}
 */
export function configuration() {
  const stack = h("div.symbol-row", { id: "grammar-stack" });
  const input = h("div.symbol-row", { id: "grammar-input" });
  const action = h("p.action", { id: "grammar-action", role: "status" });
  const part = (title, content) => [h("h3", title), content];
  const element = h("div.configuration", part(t.stack, stack), part(t.input, input), part(t.action, action));

  function show({ frames, tokens }, step, failed) {
    const frame = frames[Math.max(0, step - 1)];
    const { states, height, position, move } = frame;
    const firstPopped = frame.stack.length - (step > 0 ? frame.popped : 0);
    const rest = tokens.slice(position, position + MOST_TOKENS);
    const cell = (name, look, state) => h("span.symbol", { class: look }, name, state !== undefined && h("sub", state));
    const next = step > 0 && (failed ? "bad" : "current");
    fill(
      stack,
      h(
        "span",
        height > frame.stack.length && "…",
        frame.stack.map((name, i) => cell(name, i >= firstPopped && "current", states[i])),
      ),
    );
    const more = position + rest.length < tokens.length && "…";
    fill(input, h("span", rest.map((name, i) => cell(name, i === 0 && next)), more));
    fill(action, step === 0 ? t.notStarted : frame.action);
    action.dataset.move = step === 0 ? "none" : failed ? "failure" : move;
  }

  return { element, show };
}

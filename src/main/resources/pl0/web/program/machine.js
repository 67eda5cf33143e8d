// A machine to step through: the controls, its code with the next instruction lit, and its stack.

import { badge, iconButton, segmented, toggle } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { emptyState } from "../shell/layout.js";
import { split } from "../shell/split.js";
import { stepper } from "../shell/stepper.js";
import { codeListing } from "./code.js";
import { stackPicture } from "./frames.js";
import { verdict } from "./run.js";
import { Session } from "./session.js";
import { reasons } from "./stage-pane.js";
import { machines, t } from "./texts.js";

const KEYS = {
  ArrowUp: ["line", true],
  ArrowDown: ["line", false],
  PageUp: ["breakpoint", true],
  PageDown: ["breakpoint", false],
};

function engineChoice(store) {
  const optimize = toggle({ id: "program-engine-optimize", store, key: "engineOptimize", label: t.optimize });
  store.watch(["engine"], ({ engine }) => (optimize.hidden = engine !== "quads"));
  const options = Object.entries(machines);
  return h("div.row", optimize, segmented({ id: "program-engine", store, key: "engine", label: t.machine, options }));
}

/** Two buttons, back and on, with their name between them. */
function moveButtons(move, backLabel, onLabel, onMove) {
  const one = (back, icon, label) =>
    iconButton({ id: `program-${move}-${back ? "back" : "next"}`, icon, label, onClick: () => onMove(move, back) });
  return h("div.button-group.moves", one(true, "back", backLabel), h("span", t[move]), one(false, "next", onLabel));
}

/**
 * @param {import('../shell/store.js').Store} store
 * @param {import('../editor/editor.js').Editor} editor
 * @param {ReturnType<import('./run.js').runPanel>} run
 * @param {import('./pointing.js').Pointing} pointing
 * @returns {{element: HTMLElement, tools: HTMLElement, focus: () => void}}
 */
export function machinePane(store, editor, run, pointing) {
  const tools = engineChoice(store);
  const element = h("div.machine", { id: "program-machine" });
  const session = new Session(store, { busy: element, onState, onLength, onRefusal });
  const steps = stepper({ id: "program-step", onStep: (step) => session.goTo(step) });
  const code = codeListing(store, pointing);
  const stack = stackPicture();
  const state = h("span", { id: "program-state", role: "status" });
  const message = h("div.view", { hidden: true });
  const body = split({ id: "program-machine-split", share: 0.46, stackBelow: 500 }, code.element, stack.element);
  const foot = h("div.machine-foot", h("span.hint", t.breakpointHint), state);
  const controls = h(
    "div.bar",
    { onkeydown },
    steps.element,
    h(
      "div.row",
      moveButtons("line", t.previousLine, t.nextLine, move),
      moveButtons("breakpoint", t.previousBreakpoint, t.nextBreakpoint, move),
    ),
  );

  function move(kind, back) {
    steps.pause();
    session.move(kind, back);
  }

  function onkeydown(event) {
    if (event.key in KEYS) {
      event.preventDefault();
      move(...KEYS[event.key]);
    }
  }

  function onLength() {
    steps.update(message.hidden ? session : { step: 0, last: 0 });
  }

  function say(words) {
    fill(message, words && emptyState(words));
    controls.querySelectorAll(".moves button").forEach((each) => (each.disabled = Boolean(words)));
    message.hidden = !words;
    body.hidden = foot.hidden = Boolean(words);
    onLength();
  }

  function onRefusal(refusal) {
    steps.pause();
    say({ tone: "bad", title: t.refused, detail: refusal.message });
  }

  function onState(answer) {
    const { ok, diagnostics, current, halted, atBreakpoint } = answer;
    say(!ok && { title: t.cannotStep, action: reasons(diagnostics) });
    editor.light(current?.span ? [current.span] : [], { as: "current" });
    if (ok) {
      pointing.clear();
      code.show(answer);
      stack.show(answer);
      run.showSoFar(answer);
      fill(state, halted ? verdict(answer) : atBreakpoint && badge(t.atBreakpoint, "warn"));
    }
  }

  store.watch(["view"], () => editor.light([], { as: "current" }));
  store.watch(["source"], () => pointing.leave(code.view));
  fill(element, controls, body, message, foot);
  return { element, tools, focus: () => element.querySelector("#program-step-next").focus() };
}

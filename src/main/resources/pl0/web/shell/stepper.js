// The control for going through steps: to the start, back, play, forward, to the end, and a slider.

import { iconButton, relabel } from "./controls.js";
import { fill, h, setAttributes } from "./dom.js";
import { t } from "./texts.js";

const PLAY_MS = 600;

/**
 * Steps count from 0 to `last`, which is null while it is unknown. The end is then asked for as Infinity.
 * @param {{id: string, onStep: (step: number) => void}} options
 * @returns {{element: HTMLElement, update: (place: {step: number, last: number | null}) => void, pause: () => void}}
 */
export function stepper({ id, onStep }) {
  let step = 0;
  let last = 0;
  let timer = null;

  const moves = { first: () => 0, back: () => step - 1, next: () => step + 1, last: () => Infinity };
  const buttons = Object.fromEntries(
    Object.keys(moves).map((name) => [
      name,
      iconButton({ id: `${id}-${name}`, icon: name, label: t[name], onClick: () => jump(moves[name]()) }),
    ]),
  );
  const player = iconButton({
    id: `${id}-play`,
    icon: "play",
    label: t.play,
    onClick: () => (timer ? pause() : play()),
  });
  const slider = h("input", { id: `${id}-slider`, type: "range", min: 0, "aria-label": t.step });
  const count = h("output.step-count", { id: `${id}-count` });
  const element = h(
    "div.stepper",
    { id, role: "group", "aria-label": t.steps, onkeydown },
    h("div.button-group", buttons.first, buttons.back, player, buttons.next, buttons.last),
    slider,
    count,
  );
  slider.addEventListener("input", () => jump(slider.valueAsNumber));

  function onkeydown(event) {
    const name = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last" }[event.key];
    if (name && event.target !== slider && !event.altKey) {
      event.preventDefault();
      jump(moves[name]());
    }
  }

  function go(wanted) {
    const target = Math.max(0, Math.min(wanted, last ?? Infinity));
    if (target !== step) {
      // Quick clicks add up, even where the owner is slow to answer.
      step = Number.isFinite(target) ? target : step;
      onStep(target);
    }
  }

  function jump(wanted) {
    pause();
    go(wanted);
  }

  function play() {
    go(step === last ? 0 : step + 1);
    timer = setInterval(() => (step === last || !element.offsetParent ? pause() : go(step + 1)), PLAY_MS);
    relabel(player, { icon: "pause", label: t.pause });
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    relabel(player, { icon: "play", label: t.play });
  }

  function update(place) {
    ({ step, last } = place);
    // A button that was really disabled would drop the keyboard's focus.
    [buttons.first, buttons.back].forEach((each) => setAttributes(each, { "aria-disabled": step === 0 }));
    [buttons.next, buttons.last].forEach((each) => setAttributes(each, { "aria-disabled": step === last }));
    player.disabled = last === 0;
    slider.disabled = !last;
    slider.max = last ?? step;
    slider.value = step;
    fill(count, last === null ? t.stepAt(step) : t.stepOf(step, last));
  }

  update({ step, last });
  return { element, update, pause };
}

// The five classes at a glance. Each is a button that shows its table.

import { fill, h, setAttributes } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { panel } from "../shell/layout.js";
import { live } from "./live.js";
import { METHOD_VIEWS, METHODS } from "./method.js";
import { t } from "./texts.js";

const LOOKS = {
  true: { name: "yes", icon: "check" },
  false: { name: "no", icon: "close" },
  null: { name: "unknown", icon: "warning" },
};

/**
 * @param {import('./subject.js').Subject} subject
 * @returns {HTMLElement}
 */
export function classesPanel(subject) {
  const { store } = subject;
  const choose = (method) =>
    store.set({ method, view: METHOD_VIEWS.includes(store.state.view) ? store.state.view : "table" });
  const buttons = new Map(
    Object.keys(METHODS).map((method) => [
      method,
      h("button.verdict", { id: `grammar-class-${method}`, type: "button", onclick: () => choose(method) }),
    ]),
  );

  function show({ method, member, states, conflicts, reason }) {
    const look = LOOKS[member];
    const title = reason.length > 0 ? reason.join("\n") : t.showTable;
    const detail = member === false ? t.conflictCount(conflicts) : member ? t.noConflicts : t.tooLargeToTell;
    setAttributes(buttons.get(method), { "data-member": look.name, title });
    fill(
      buttons.get(method),
      h("span.mark", { role: "img", "aria-label": t[look.name] }, icon(look.icon)),
      h("b", METHODS[method]),
      h("span.grow", detail),
      states !== null && h("span.soft", t.stateCount(states)),
    );
  }

  store.watch(["method", "view"], (state) =>
    buttons.forEach((button, method) =>
      setAttributes(button, { "aria-current": method === state.method && METHOD_VIEWS.includes(state.view) }),
    ),
  );
  const onAnswer = ({ classes }) => classes.forEach(show);
  const body = live(subject, { route: "grammar-classes", onAnswer }, [...buttons.values()]);
  const element = panel({ id: "grammar-classes", title: t.classes, body });
  subject.watch(() => {
    element.classList.toggle("behind", Boolean(subject.trouble));
    element.hidden = Boolean(subject.trouble) && !subject.request;
  });
  return element;
}

// The panel that runs the program: its input, and the output of a run or of the machine that is being stepped.

import { badge, button, textField } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { panel } from "../shell/layout.js";
import { liveQuery } from "../shell/query.js";
import { PROGRAM_KEYS, programOf } from "./dialect.js";
import { fileName } from "./name.js";
import { t } from "./texts.js";

/**
 * @typedef {object} Outcome
 * @property {boolean} ok whether the program compiled
 * @property {boolean} [halted]
 * @property {number} [step]
 * @property {string} [output]
 * @property {{reason: string, message: string, span: object | null} | null} [failure]
 */

/**
 * @param {Outcome} outcome of a run that has ended
 * @returns {HTMLElement}
 */
export function verdict({ ok, failure }) {
  if (!ok) {
    return badge(t.notRun, "bad");
  }
  return failure ? badge(failure.reason === "error" ? t.failed : t.stopped, "bad") : badge(t.finished, "good");
}

/**
 * @param {import('../shell/store.js').Store} store
 * @param {import('../editor/editor.js').Editor} editor
 * @param {() => void} onDebug
 * @returns {{element: HTMLElement, showSoFar: (outcome: Outcome) => void}}
 */
export function runPanel(store, editor, onDebug) {
  const status = h("span", { id: "program-verdict", role: "status" });
  const output = h("pre.output", { id: "program-output", tabindex: 0, role: "log", "aria-label": t.output });
  const input = textField({
    id: "program-input",
    store,
    key: "input",
    label: t.input,
    placeholder: t.inputHint,
    multiline: true,
  });
  const element = panel({
    tools: [
      button({ id: "program-run", kind: "primary", icon: "play", label: t.run, title: t.runHelp, onClick: run }),
      button({ id: "program-debug", kind: "quiet", icon: "stack", label: t.debug, onClick: onDebug }),
    ],
    end: status,
    body: h(
      "div.streams",
      h("label", h("span.caption", t.input), input),
      h("div", h("span.caption", t.output), output),
    ),
  });

  function write({ output: text, failure }, otherwise) {
    const report = failure && h("span.failure", failure.message);
    fill(output, text && h("span.text", text), report, !text && !failure && h("span.hint", otherwise));
    output.classList.remove("stale");
    // A report is read from its first line, and output from its last.
    output.scrollTop = report ? report.offsetTop : output.scrollHeight;
  }

  const query = liveQuery("run", {
    busy: element,
    onAnswer(answer) {
      write(answer, answer.ok ? t.noOutput : t.fixFirst);
      fill(status, verdict(answer));
      if (store.state.view !== "machine") {
        editor.light(answer.failure?.span ? [answer.failure.span] : [], { as: "current" });
      }
    },
    onRefusal(refusal) {
      write({ failure: refusal });
      fill(status, verdict({ ok: false }));
    },
  });

  function run() {
    fill(status, badge(t.running));
    query.askNow({ ...programOf(store.state), file: fileName(store.state), input: store.state.input });
  }

  addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && element.offsetParent) {
      event.preventDefault();
      run();
    }
  });
  store.watch([...PROGRAM_KEYS, "input"], () => {
    query.cancel();
    editor.light([], { as: "current" });
    output.classList.toggle("stale", status.hasChildNodes());
    fill(status, status.hasChildNodes() && badge(t.changed));
  });
  write({}, t.outputHint);
  return {
    element,
    showSoFar(outcome) {
      query.cancel();
      write(outcome, outcome.halted ? t.noOutput : t.noOutputYet);
      fill(status, badge(t.upToStep(outcome.step)));
    },
  };
}

// A part of the tab that shows the server's answer about the grammar. It asks only while it is in sight.

import { fill, h } from "../shell/dom.js";
import { language } from "../shell/language.js";
import { emptyState } from "../shell/layout.js";
import { liveQuery } from "../shell/query.js";
import { GRAMMAR_KEYS } from "./options.js";
import { t } from "./texts.js";

/** @typedef {import('../shell/store.js').State} State */

/**
 * @param {import('./subject.js').Subject} subject
 * @param {object} options
 * @param {string} options.route
 * @param {(state: State) => boolean} [options.inSight]
 * @param {string[]} [options.keys] those of the store that `inSight` and `question` read, besides `view`
 * @param {(state: State) => object} [options.question] the request, but for the grammar
 * @param {(answer: any, request: object) => void} options.onAnswer
 * @param {() => void} [options.onRefusal]
 * @param {HTMLElement} [options.tools] what is of no use without an answer
 * @param {(current: boolean) => void} [options.onCurrent] hears whether the answer is for the present input
 * @param {...import('../shell/dom.js').Child} children what shows an answer. A refusal's message takes their place
 * @returns {HTMLElement}
 */
export function live(subject, options, ...children) {
  const { route, inSight = () => true, keys = [], question, onAnswer, onRefusal, tools, onCurrent } = options;
  const { store } = subject;
  const content = h("div.pane", { hidden: true }, children);
  const message = h("div.column.grow.scroll");
  const element = h("div.pane", content, message);
  const signature = (request) => language() + JSON.stringify(request);
  let shown = null;

  function showMessage(words) {
    fill(message, words && emptyState(words));
    message.hidden = !words;
    [content, tools].forEach((each) => each?.toggleAttribute("hidden", Boolean(words)));
  }

  const query = liveQuery(route, {
    busy: element,
    onAnswer(answer, request) {
      shown = signature(request);
      showMessage(null);
      onAnswer(answer, request);
      tellCurrent();
    },
    onRefusal(refusal) {
      shown = null;
      const title = refusal.code === "too-large" ? t.tooLarge : t.noAnswer;
      showMessage({ tone: "bad", title, detail: refusal.message });
      onRefusal?.();
      tellCurrent();
    },
  });

  const present = () => ({ ...subject.request, ...question?.(store.state) });

  function tellCurrent() {
    onCurrent?.(subject.isCurrent() && signature(present()) === shown);
  }

  function refresh(ask) {
    tellCurrent();
    const wanted = subject.request && !subject.pending && inSight(store.state);
    const request = wanted && present();
    if (request && signature(request) !== shown) {
      ask(request);
    } else {
      query.cancel();
    }
  }

  subject.watch(() => refresh(query.askNow));
  store.watch(["view"], () => refresh(query.askNow));
  store.watch(keys, () => refresh(query.ask));
  store.watch(GRAMMAR_KEYS, tellCurrent);
  return element;
}

// A question that is asked again whenever the input changes. Only the answer to the newest one is delivered.

import { call, Refusal, serverBack } from "./api.js";
import { setAttributes } from "./dom.js";
import { onLanguage } from "./language.js";

const QUIET_MS = 150;
/** The server cannot be told to drop a request, so the next one waits for it, but no longer than this. */
const PATIENCE_MS = 1000;

/**
 * @typedef {object} Query
 * @property {(body: object) => void} ask asks once the typing pauses
 * @property {(body: object) => void} askNow
 * @property {() => void} cancel
 */

/**
 * The newest question is also asked again after a switch of language, and when a lost server is back.
 * @param {string} route
 * @param {object} handlers
 * @param {(answer: any, body: object) => void} handlers.onAnswer
 * @param {(refusal: Refusal) => void} handlers.onRefusal
 * @param {HTMLElement} [handlers.busy] has `aria-busy` while an answer is due
 * @returns {Query}
 */
export function liveQuery(route, { onAnswer, onRefusal, busy }) {
  let newest = null;
  let timer;
  let lastFlight = Promise.resolve();

  const setBusy = (value) => busy && setAttributes(busy, { "aria-busy": value });

  function schedule(body, delay) {
    const question = { body };
    newest = question;
    setBusy(true);
    clearTimeout(timer);
    timer = setTimeout(() => send(question), delay);
  }

  async function send(question) {
    await lastFlight;
    if (question !== newest) {
      return;
    }
    const flight = call(route, question.body).catch((error) => error);
    lastFlight = Promise.race([flight, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    const result = await flight;
    if (question === newest) {
      setBusy(false);
      deliver(question, result);
    }
  }

  function deliver(question, result) {
    if (result instanceof Refusal) {
      onRefusal(result);
      if (result.code === "gone") {
        serverBack().then(() => question === newest && schedule(question.body, 0));
      }
    } else if (result instanceof Error) {
      throw result;
    } else {
      onAnswer(result, question.body);
    }
  }

  onLanguage(() => newest && schedule(newest.body, 0));
  return {
    ask: (body) => schedule(body, QUIET_MS),
    askNow: (body) => schedule(body, 0),
    cancel() {
      newest = null;
      setBusy(false);
    },
  };
}

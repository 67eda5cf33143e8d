// Where a machine stands, and the moves from there. The server keeps nothing: it runs the program again to each step.

import { language } from "../shell/language.js";
import { liveQuery } from "../shell/query.js";
import { breakpointsOf } from "./breakpoints.js";
import { programOf } from "./dialect.js";
import { fileName } from "./name.js";
import { CODE_KEYS, placeOf, setPlace } from "./place.js";

/** A run of up to this many steps is measured beforehand, so that the slider knows its end. */
const MEASURED_STEPS = 500_000;

/** So many presses wait their turn. A key that is held down must not run on for long after it is let go. */
const MOST_WAITING = 5;

export class Session {
  #store;
  #query;
  #measure;
  /** The language of the code that has come, or null if none has. */
  #codeIn = null;
  /** A move starts where the last one ends, so these wait for its answer. Null when no answer is due. */
  #waiting = null;
  /** The step at which the run ends, or null while that is unknown. */
  last = null;

  /**
   * @param {import('../shell/store.js').Store} store
   * @param {object} handlers
   * @param {(answer: object) => void} handlers.onState
   * @param {() => void} handlers.onLength
   * @param {(refusal: Error) => void} handlers.onRefusal
   * @param {HTMLElement} handlers.busy
   */
  constructor(store, { onState, onLength, onRefusal, busy }) {
    this.#store = store;
    this.#query = liveQuery("debug", {
      busy,
      onAnswer: (answer) => {
        const { step = 0, halted } = answer;
        setPlace(store, { step });
        // A breakpoint can lie beyond the limit at which an earlier search was given up.
        this.last = halted ? step : step < this.last ? this.last : null;
        this.#codeIn = answer.code ? language() : this.#codeIn;
        onState(answer);
        this.#goOn(answer.ok);
      },
      onRefusal: (refusal) => {
        this.#codeIn = null;
        this.#waiting = null;
        if (refusal.code !== "gone") {
          // Or else a step that is too far away would be refused after each reload too.
          setPlace(store, { step: 0 });
        }
        onRefusal(refusal);
      },
    });
    this.#measure = liveQuery("debug", {
      onAnswer: ({ halted, step }) => {
        this.last = halted ? step : this.last;
        onLength();
      },
      // The other query meets the same refusal, and reports it.
      onRefusal() {},
    });
    this.#follow(onLength);
  }

  get step() {
    return placeOf(this.#store.state).step;
  }

  /** Other input, another name or a visit to the stages keeps the place, and asks again what is there. */
  #follow(onLength) {
    this.#store.watch(CODE_KEYS, () => (this.#codeIn = null));
    let typed;
    this.#store.watch([...CODE_KEYS, "input", "name", "view"], ({ view, source, input, name }) => {
      const ask = typed === source + input + name ? "askNow" : "ask";
      typed = source + input + name;
      this.last = null;
      this.#waiting = [];
      if (view === "machine") {
        this.#query[ask](this.#request({}));
        this.#measure[ask](this.#request({ step: MEASURED_STEPS, code: false }));
        queueMicrotask(onLength);
      } else {
        this.#query.cancel();
        this.#measure.cancel();
      }
    });
  }

  #goOn(ok) {
    const [next, ...rest] = (ok && this.#waiting) || [];
    this.#waiting = null;
    if (next) {
      this.#send(next, rest);
    } else if (ok && this.#codeIn !== language()) {
      this.#send({}, []);
    }
  }

  #send(more, waiting) {
    this.#waiting = waiting;
    this.#query.askNow(this.#request(more));
  }

  /** @param {number} step Infinity for the end */
  goTo(step) {
    if (step === Infinity) {
      this.#send({ move: "breakpoint", breakpoints: [], addresses: [] }, []);
    } else {
      setPlace(this.#store, { step });
      // A limit shows only on trying to go past it.
      this.#send(step === this.last ? { step: step + 1, mostSteps: step } : {}, []);
    }
  }

  /**
   * @param {'line' | 'breakpoint'} move
   * @param {boolean} back
   */
  move(move, back) {
    if (!this.#waiting) {
      this.#send({ move, back }, []);
    } else if (this.#waiting.length < MOST_WAITING) {
      this.#waiting.push({ move, back });
    }
  }

  #request(more) {
    const { state } = this.#store;
    return {
      ...programOf(state, state.engine === "quads" && state.engineOptimize),
      input: state.input,
      engine: state.engine,
      file: fileName(state),
      ...placeOf(state),
      breakpoints: breakpointsOf(state),
      code: this.#codeIn !== language(),
      ...more,
    };
  }
}

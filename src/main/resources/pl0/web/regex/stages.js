// The four automata of a regex, one at a time. Beside the minimal one's table stand the rounds that led to it.

import { badge } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { panel } from "../shell/layout.js";
import { split } from "../shell/split.js";
import { tabList } from "../shell/tablist.js";
import { View } from "../view/view.js";
import { Automaton } from "./automaton.js";
import { t } from "./texts.js";

const STAGES = ["enfa", "nfa", "dfa", "min"];

export class Stages {
  #counts = new Map(STAGES.map((stage) => [stage, h("span")]));
  #rounds = new View({ id: "regex-rounds", name: () => "regex-rounds" });
  #roundsTitle = h("span");
  #roundsNote = h("p.regex-remark");
  #roundsPanel;
  /** The stage that is on show, if any is. */
  #shown = null;

  /** @param {import('../shell/store.js').Store} store */
  constructor(store) {
    this.automaton = new Automaton({ id: "regex", name: () => `regex-${this.#shown}` });
    const { picture, table } = this.automaton;
    const tabs = STAGES.map((id) => ({ id, title: [t[id], this.#counts.get(id)], content: h("div.pane") }));
    const { bar, panels } = tabList({ id: "regex-stage", label: t.automata, store, key: "stage", tabs });
    store.watch(["stage"], ({ stage }) => tabs.find(({ id }) => id === stage).content.append(picture.element));
    this.#roundsPanel = panel({
      title: this.#roundsTitle,
      end: this.#rounds.tools,
      body: this.#rounds.element,
      foot: this.#roundsNote,
    });
    this.#roundsPanel.hidden = true;
    this.element = split(
      { id: "regex-table-split", direction: "column", share: 0.58 },
      panel({ tools: bar, end: picture.tools, body: panels }),
      h("div.regex-tables", panel({ title: t.table, end: table.tools, body: table.element }), this.#roundsPanel),
    );
  }

  /**
   * @param {{states: Record<string, number>, automaton: ?import('./automaton.js').Shown, rounds: ?object}} result
   * @param {{regex: string, stage: string, plusIsOr: boolean}} request
   */
  show({ states, automaton, rounds }, { regex, stage, plusIsOr }) {
    if (!automaton) {
      this.message({ tone: "bad", title: t.tooLarge, detail: t.onlyNfas });
      this.#count(states);
      return;
    }
    const reading = plusIsOr ? [badge(t.plusIsOr, "warn")] : [];
    this.#shown = stage;
    this.#count(states);
    this.automaton.show({ ...automaton, size: [...automaton.size, ...reading] }, `${stage} ${regex}`);
    this.#roundsPanel.hidden = !rounds;
    if (rounds) {
      this.#showRounds(rounds);
    }
  }

  /**
   * The regex has an error. The last automaton stays in sight, unless another stage is wanted.
   * @param {string} stage
   */
  outdate(stage) {
    if (stage === this.#shown) {
      this.#count(null);
      this.automaton.outdate();
      this.#rounds.stale(true);
    } else {
      this.message({ title: t.mendFirst });
    }
  }

  /** @param {import('../shell/layout.js').Message} message shown in the automaton's place */
  message(message) {
    this.#shown = null;
    this.#count(null);
    this.automaton.message(message);
    this.#roundsPanel.hidden = true;
  }

  #count(states) {
    this.#counts.forEach((count, stage) => fill(count, badge(states?.[stage] ? t.states(states[stage]) : "–")));
  }

  #showRounds({ title, notes, table }) {
    fill(this.#roundsTitle, title);
    fill(this.#roundsNote, notes);
    this.#roundsNote.hidden = !table;
    if (table) {
      this.#rounds.show(table);
    } else {
      this.#rounds.message({ title: notes.join(" ") });
    }
  }
}

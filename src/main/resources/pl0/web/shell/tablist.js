// Tabs, as the ARIA pattern has them: one stop for the Tab key, and the arrow keys to choose.

import { h, setAttributes } from "./dom.js";
import { icon } from "./icons.js";

/** @typedef {import('./language.js').Words} Words */

/**
 * @param {object} options
 * @param {string} options.id the start of the buttons' ids
 * @param {string} [options.panelId] the start of the panels' ids
 * @param {Words} options.label
 * @param {import('./store.js').Store} options.store
 * @param {string} options.key holds the id of the chosen tab
 * @param {{id: string, title: Words, icon?: string, content: HTMLElement}[]} options.tabs
 * @returns {{bar: HTMLElement, panels: HTMLElement}}
 */
export function tabList({ id, panelId = `${id}-panel`, label, store, key, tabs }) {
  const choose = (tab) => store.set({ [key]: tab.id });
  const buttons = tabs.map((tab) =>
    h(
      "button.tab",
      {
        id: `${id}-${tab.id}`,
        type: "button",
        role: "tab",
        "aria-controls": `${panelId}-${tab.id}`,
        onclick: () => choose(tab),
      },
      tab.icon && icon(tab.icon),
      h("span", tab.title),
    ),
  );
  const panels = tabs.map((tab) =>
    h(
      "div.tab-panel",
      { id: `${panelId}-${tab.id}`, role: "tabpanel", "aria-labelledby": `${id}-${tab.id}` },
      tab.content,
    ),
  );

  function move(event) {
    const at = buttons.indexOf(event.target);
    const to = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined && !event.altKey) {
      event.preventDefault();
      choose(tabs.at(to % tabs.length));
      buttons.at(to % tabs.length).focus();
    }
  }

  store.watch([key], (state) => {
    if (!tabs.some((tab) => tab.id === state[key])) {
      choose(tabs[0]);
      return;
    }
    tabs.forEach((tab, index) => {
      const chosen = tab.id === state[key];
      setAttributes(buttons[index], { "aria-selected": chosen, tabindex: chosen ? 0 : -1 });
      panels[index].hidden = !chosen;
    });
  });
  return {
    bar: h("div.tabs", { role: "tablist", "aria-label": label, onkeydown: move }, buttons),
    panels: h("div.tab-panels", panels),
  };
}

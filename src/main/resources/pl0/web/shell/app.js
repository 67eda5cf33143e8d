// The frame of the page: the header, and below it one tab at a time. A tab is built when it is first shown.

import { serverBack } from "./api.js";
import { button } from "./controls.js";
import { fill, h } from "./dom.js";
import { language, onLanguage, setLanguage } from "./language.js";
import { emptyState } from "./layout.js";
import { notices } from "./notices.js";
import { earlierMenu, openLink, shareButton } from "./sharing.js";
import { Store } from "./store.js";
import { tabList } from "./tablist.js";
import { t } from "./texts.js";
import { themeSwitch } from "./theme.js";

/**
 * What a tab's `tab.js` exports.
 * @typedef {object} Tab
 * @property {string} id names it in links and in the storage
 * @property {import('./language.js').Phrase} title
 * @property {string} icon
 * @property {URL} styles
 * @property {import('./store.js').State} defaults its input. Links hold these keys, so none may be renamed
 * @property {(state: import('./store.js').State) => string} [summary] the text by which to recognize an input
 * @property {import('./earlier.js').Input[]} [inputs] in place of `summary`, if each mode has an input of its own
 * @property {(store: Store) => HTMLElement | Promise<HTMLElement>} mount
 */

/** @typedef {Tab & {store: Store, content: HTMLElement, styled: Promise<unknown>}} OpenTab */

/** @param {Tab[]} definitions */
export async function start(definitions) {
  const tabs = definitions.map((tab) => ({
    ...tab,
    store: new Store(tab.id, tab.defaults, tab.inputs ?? [{ keys: Object.keys(tab.defaults), summary: tab.summary }]),
    content: h("div.workspace"),
    styled: loadStyles(tab.styles),
  }));
  const page = new Store("page", { tab: tabs[0].id });
  const current = () => tabs.find((tab) => tab.id === page.state.tab);
  const followLink = async () => {
    const linked = await openLink(tabs);
    page.set({ tab: linked ?? page.state.tab });
  };
  await followLink();
  addEventListener("hashchange", followLink);
  // After a click on a sample or a button, no editor has the focus to hear the key.
  addEventListener("keydown", (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "z";
    if (isUndo && !event.defaultPrevented && current().store.undo()) {
      event.preventDefault();
    }
  });

  const { bar, panels } = tabList({ id: "tab", panelId: "panel", label: t.tools, store: page, key: "tab", tabs });
  const tools = h("div.bar-end", earlierMenu(current), shareButton(current), languageSwitch(), themeSwitch());
  fill(document.body, h("header.top", h("h1.brand", "pl", h("span", "0")), bar, tools), h("main", panels), notices);

  const name = () => {
    document.documentElement.lang = language() === "zh" ? "zh-CN" : "en";
    document.title = String(t.title(current().title));
  };
  onLanguage(name);
  page.watch(["tab"], () => {
    name();
    current().mounted ??= mount(current());
  });
}

function languageSwitch() {
  return button({
    id: "language",
    kind: "quiet",
    label: t.otherLanguage,
    title: t.switchLanguage,
    onClick: () => setLanguage(language() === "en" ? "zh" : "en"),
  });
}

/** All are loaded at the start, so that a tab still opens while the server is away. */
function loadStyles(href) {
  return new Promise((resolve) => {
    document.head.append(h("link", { rel: "stylesheet", href, onload: resolve, onerror: resolve }));
  });
}

async function mount(tab) {
  try {
    await tab.styled;
    fill(tab.content, await tab.mount(tab.store));
  } catch (error) {
    const action = button({ label: t.reload, onClick: () => location.reload() });
    fill(tab.content, emptyState({ tone: "bad", title: t.tabFailed, detail: error.message, action }));
    if (error.code === "gone") {
      await serverBack();
      await mount(tab);
    } else {
      reportError(error);
    }
  }
}

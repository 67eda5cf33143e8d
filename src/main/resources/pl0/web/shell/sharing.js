// Making links, opening them, and getting back the input that a link or a sample replaced.

import { h, fill } from "./dom.js";
import { language } from "./language.js";
import { BadLink, fromFragment, toFragment } from "./link.js";
import { menu, popover } from "./menu.js";
import { notify } from "./notices.js";
import { t } from "./texts.js";
import { pick, same } from "./values.js";

const LONGEST_NAME = 200;

/** @typedef {import('./app.js').OpenTab} OpenTab */

/**
 * @param {() => OpenTab} current
 * @returns {HTMLElement}
 */
export function shareButton(current) {
  const heading = h("strong", { role: "status" });
  const address = h("input.input.mono", { id: "share-link", readonly: true, "aria-label": t.link });
  return popover({
    id: "share",
    icon: "link",
    label: t.share,
    content: h("div.share.column", heading, address, h("p.soft", t.linkHelp)),
    async onOpen() {
      const { id, store } = current();
      address.value = "";
      fill(heading, t.linkToCopy);
      address.value = location.origin + location.pathname + (await toFragment(id, store.state));
      address.select();
      address.scrollLeft = 0;
      // A browser may refuse the clipboard. The link is selected, ready to be copied by hand.
      const copied = await navigator.clipboard?.writeText(address.value).then(
        () => true,
        () => false,
      );
      fill(heading, copied ? t.linkCopied : t.linkToCopy);
    },
  });
}

/**
 * @param {() => OpenTab} current
 * @returns {HTMLElement}
 */
export function earlierMenu(current) {
  return menu({
    id: "earlier",
    icon: "history",
    label: t.earlier,
    empty: t.noEarlier,
    items() {
      const { store } = current();
      return store.earlier.list().map((entry) => ({
        label: nameOf(entry),
        detail: new Date(entry.time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" }),
        onPick: () => store.restore(entry),
      }));
    },
  });
}

/** Its kind and its main text. Where that text was not typed, what was typed stands first. */
function nameOf({ input, state, typed }) {
  const main = input.summary(state);
  const own = typed.map((key) => state[key]);
  const texts = (own.includes(main) ? [main] : [...own, main]).map((text) =>
    text.slice(0, LONGEST_NAME).replace(/\s+/g, " ").trim(),
  );
  const name = texts.filter(Boolean).join(" · ") || t.blank;
  return input.title ? t.titled(input.title, name) : name;
}

/**
 * Opens the link in the address bar, if there is one. `#grammar` alone names a tab.
 * @param {OpenTab[]} tabs
 * @returns {Promise<string | undefined>} the tab to show
 */
export async function openLink(tabs) {
  const fragment = location.hash;
  const find = (id) => tabs.find((tab) => tab.id === id);
  try {
    return fragment === "" ? undefined : (find(fragment.slice(1)) ?? open(await fromFragment(fragment), find)).id;
  } catch (error) {
    if (!(error instanceof BadLink)) {
      throw error;
    }
    notify(error.reason, { tone: "bad" });
    return undefined;
  } finally {
    // Left in place, the link would be opened again by a reload, over all that was typed since.
    history.replaceState(null, "", location.pathname + location.search);
  }
}

function open(link, find) {
  const tab = find(link.tab);
  if (!tab) {
    throw new BadLink(t.linkLater);
  }
  const state = tab.store.complete(link.state);
  // A mode that the link neither shows nor has anything in is left as it is.
  const has = (values) => same(pick(state, Object.keys(values)), values);
  const unused = tab.store.inputs.filter(({ keys, shownBy = {} }) => !has(shownBy) && has(pick(tab.defaults, keys)));
  const given = Object.keys(state).filter((key) => !unused.some(({ keys }) => keys.includes(key)));
  const aside = tab.store.replace(pick(state, given));
  if (aside) {
    notify(t.linkOpened, { action: { label: t.restore, onClick: () => tab.store.restore(aside) } });
  }
  return tab;
}

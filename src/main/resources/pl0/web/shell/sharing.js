// Making links, opening them, and getting back the input that a link or a sample replaced.

import { h, fill } from "./dom.js";
import { language } from "./language.js";
import { BadLink, fromFragment, toFragment } from "./link.js";
import { menu, popover } from "./menu.js";
import { notify } from "./notices.js";
import { t } from "./texts.js";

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
      const { store, summary } = current();
      return store.earlier().map(({ time, state }) => ({
        label: summary(state).slice(0, 200).replace(/\s+/g, " ").trim() || t.blank,
        detail: new Date(time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" }),
        onPick: () => store.restore(state),
      }));
    },
  });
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
  const aside = tab.store.replace(tab.store.complete(link.state));
  if (aside) {
    notify(t.linkOpened, { action: { label: t.restore, onClick: () => tab.store.restore(aside) } });
  }
  return tab;
}

// Short messages at the foot of the page. Bad news stays until it is closed.

import { button, iconButton } from "./controls.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { t } from "./texts.js";

const SHOWN_MS = 12_000;
const MOST = 3;

/** The place of all notices. */
export const notices = h("div.notices", { id: "notices", "aria-live": "polite" });

/**
 * @param {import('./language.js').Words} text
 * @param {object} [options]
 * @param {'bad'} [options.tone]
 * @param {{label: import('./language.js').Words, onClick: () => void}} [options.action]
 * @param {HTMLElement} [options.control] in place of an action. The notice stays while the user is at it
 * @returns {() => void} takes the notice away
 */
export function notify(text, { tone, action, control } = {}) {
  const close = () => notice.remove();
  const act = () => {
    close();
    action.onClick();
  };
  const notice = h(
    "div.notice",
    { class: tone, role: tone === "bad" ? "alert" : null },
    icon(tone === "bad" ? "warning" : "info"),
    h("p.grow", text),
    action && button({ label: action.label, onClick: act }),
    control,
    iconButton({ icon: "close", label: t.close, onClick: close }),
  );
  const others = [...notices.children].filter((other) => other.textContent !== notice.textContent);
  notices.replaceChildren(...others.slice(1 - MOST), notice);
  if (tone !== "bad") {
    setTimeout(() => notice.matches(":focus-within") || close(), SHOWN_MS);
  }
  return close;
}

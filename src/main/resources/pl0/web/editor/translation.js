// Keeps the texts within Ace in the page's language.

import { setAttributes } from "../shell/dom.js";
import { onLanguage } from "../shell/language.js";
import { search, t } from "./texts.js";

window.ace.config.setMessages(new Proxy(search, { get: (known, english) => String(known[english] ?? english) }));

/**
 * @param {object} ace
 * @param {import('../shell/language.js').Words} label
 * @param {import('../shell/language.js').Words} [placeholder]
 */
export function translate(ace, label, placeholder = "") {
  setAttributes(ace.renderer.scroller, { "aria-label": t.labelled(label) });
  setAttributes(ace.renderer.$gutter, { "aria-label": t.gutter, tabindex: -1 });
  setAttributes(ace.textInput.getElement(), { "aria-label": label });
  ace.setOption("placeholder", String(placeholder));
  onLanguage(() => {
    ace.setOption("placeholder", String(placeholder));
    // Ace words its search box once, so the next search must make a new one.
    ace.searchBox?.hide();
    ace.searchBox?.element.remove();
    ace.searchBox = null;
  });
}

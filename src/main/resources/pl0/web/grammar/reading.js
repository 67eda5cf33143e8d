// Above every view: the options that the grammar was read with, and the warnings that cast doubt on the result.

import { iconButton } from "../shell/controls.js";
import { fill, h } from "../shell/dom.js";
import { icon } from "../shell/icons.js";
import { CHOICES, OPTIONS } from "./options.js";
import { t } from "./texts.js";

/**
 * @param {import('./subject.js').Subject} subject
 * @returns {HTMLElement}
 */
export function readingStrip(subject) {
  const { store } = subject;
  const element = h("div.reading", { id: "grammar-reading" });

  function option([key, value]) {
    const words = t.optionIs(t[key], CHOICES[key]?.[value] ?? value);
    const onClick = () => store.set({ [key]: OPTIONS[key] });
    return h("span.option", words, iconButton({ icon: "close", label: t.dropOption(words), onClick }));
  }

  subject.watch(() => {
    const options = Object.entries(subject.request?.options ?? {}).filter(([, value]) => value);
    const warnings = subject.trouble ? [] : subject.remarks.filter(({ severity }) => severity === "warning");
    const more = warnings.length > 1 && h("span.soft", t.moreWarnings(warnings.length - 1));
    element.hidden = options.length + warnings.length === 0;
    fill(
      element,
      options.length > 0 && h("p", h("span.soft", t.readWith), options.map(option)),
      warnings.length > 0 && h("p.doubt", icon("warning"), h("span.grow", warnings[0].message, " ", more)),
    );
  });
  return element;
}

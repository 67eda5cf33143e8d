// Light or dark: as the system has it, until the user chooses. tokens.css holds the colours.

import { iconButton, relabel } from "./controls.js";
import { load, save } from "./storage.js";
import { t } from "./texts.js";

const system = matchMedia("(prefers-color-scheme: dark)");
let chosen = ["light", "dark"].find((theme) => theme === load("theme"));

const isDark = () => (chosen ? chosen === "dark" : system.matches);

/** @returns {HTMLElement} the button that switches the theme */
export function themeSwitch() {
  const element = iconButton({
    id: "theme",
    onClick() {
      chosen = isDark() ? "light" : "dark";
      save("theme", chosen);
      apply();
    },
  });
  function apply() {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    relabel(element, isDark() ? { icon: "sun", label: t.toLight } : { icon: "moon", label: t.toDark });
  }
  system.addEventListener("change", apply);
  apply();
  return element;
}

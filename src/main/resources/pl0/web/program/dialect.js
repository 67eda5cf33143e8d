// The options that decide how a program is read: `--course`, `--std`, `--int`, `--overflow` and `--case-sensitive`.

import { field, segmented, select, toggle } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { popover } from "../shell/menu.js";
import { t } from "./texts.js";

/** Their keys in the store and in requests, and their values, default first. A test holds this to `LanguageOption`. */
const CHOICES = {
  std: ["extended", "classic", "textbook"],
  int: [32, 64, 16],
  overflow: ["check", "wrap"],
  caseSensitive: [false, true],
};

/** The bundled courses. A test holds this to `BundledCourses`. */
const COURSES = "tsinghua sdu buaa nuaa ustc ucf-2013 ucf-2016 ucf-2021 ucf-2023 ucf-2023-char".split(" ");

/** The defaults of the options and of the course. */
export const DIALECT = {
  ...Object.fromEntries(Object.entries(CHOICES).map(([key, values]) => [key, values[0]])),
  course: "none",
};

/** The keys of the store that make a different program. */
export const PROGRAM_KEYS = ["source", ...Object.keys(DIALECT)];

/**
 * @param {import('../shell/store.js').State} state
 * @param {boolean} [optimize]
 * @returns {{source: string, options: object}} the part of a request that is the program
 */
export function programOf(state, optimize = false) {
  // An option that stands at its default is left out, so that the course decides it.
  const changed = Object.keys(DIALECT).filter((key) => state[key] !== DIALECT[key]);
  const options = Object.fromEntries(changed.map((key) => [key, state[key]]));
  return { source: state.source, options: { ...options, optimize } };
}

/**
 * @param {import('../shell/store.js').Store} store
 * @returns {HTMLElement}
 */
export function dialectMenu(store) {
  const choice = (key, label = (value) => t[value]) => {
    const options = CHOICES[key].map((value) => [value, label(value)]);
    return field(t[key], segmented({ id: `program-${key}`, store, key, label: t[key], options }));
  };
  const courses = [["none", t.noCourse], ...COURSES.map((name) => [name, name])];
  const note = h("span.field-label.course-note", t.courseDecides);
  store.watch(["course"], (state) => (note.hidden = state.course === DIALECT.course));
  const content = h(
    "div.options",
    field(t.course, select({ id: "program-course", store, key: "course", label: t.course, options: courses })),
    note,
    choice("std"),
    choice("int", (bits) => t.bits(bits)),
    choice("overflow"),
    h(
      "div.field",
      h("span.field-label", t.names),
      toggle({ id: "program-case", store, key: "caseSensitive", label: t.caseSensitive }),
    ),
  );
  const element = popover({ id: "program-dialect", icon: "options", label: t.dialect, content });
  store.watch(Object.keys(DIALECT), (state) => {
    element.classList.toggle(
      "changed",
      Object.entries(DIALECT).some(([key, value]) => state[key] !== value),
    );
  });
  return element;
}

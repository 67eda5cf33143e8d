// A machine's code, with the instruction that runs next lit. Choosing an instruction sets or clears a breakpoint.

import { View } from "../view/view.js";
import { t } from "./texts.js";

function tableOf(code) {
  const columns = [
    { key: "address", heading: t.address, type: "number" },
    { key: "text", heading: t.instruction, type: "text" },
    ...(code.some(({ note }) => note) ? [{ key: "note", heading: t.note, type: "text" }] : []),
  ];
  const rows = code.flatMap((each) => [
    ...(each.heading ? [{ caption: each.heading }] : []),
    { cells: each, span: each.span },
  ]);
  return { kind: "table", columns, rows };
}

/**
 * @param {Set<number>} breakpoints the addresses, which this listing adds to and takes from
 * @param {import('./pointing.js').Pointing} pointing
 * @returns {{element: HTMLElement, view: View, show: (answer: object) => void}}
 */
export function codeListing(breakpoints, pointing) {
  const view = new View({
    id: "program-code",
    onPoint: (item) => pointing.point(view, item),
    onPick({ data: { cells } }) {
      if (cells && !breakpoints.delete(cells.address)) {
        breakpoints.add(cells.address);
      }
      markBreakpoints();
    },
  });

  function markBreakpoints() {
    view.light({ rows: ({ data }) => breakpoints.has(data.cells?.address) }, { as: "breakpoint" });
  }

  function show({ code, current }) {
    if (code) {
      view.show(tableOf(code));
      pointing.join(view);
      markBreakpoints();
    }
    view.light(current ? { rows: ({ data }) => data.cells?.address === current.address } : {}, { as: "current" });
  }

  return { element: view.element, view, show };
}

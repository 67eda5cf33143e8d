// A machine's code, with the instruction that runs next lit. Choosing an instruction sets or clears a breakpoint.

import { View } from "../view/view.js";
import { placeOf, setPlace } from "./place.js";
import { t } from "./texts.js";

/** So many rows stay in sight on each side of the instruction that runs next. */
const CONTEXT = 3;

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
 * @param {import('../shell/store.js').Store} store
 * @param {import('./pointing.js').Pointing} pointing
 * @returns {{element: HTMLElement, view: View, show: (answer: object) => void}}
 */
export function codeListing(store, pointing) {
  let rows = [];
  const view = new View({
    id: "program-code",
    onPoint: (item) => pointing.point(view, item),
    onPick({ data: { cells } }) {
      const breakpoints = new Set(placeOf(store.state).addresses);
      if (cells && !breakpoints.delete(cells.address)) {
        breakpoints.add(cells.address);
      }
      setPlace(store, { addresses: [...breakpoints] });
    },
  });

  function markBreakpoints() {
    const breakpoints = new Set(placeOf(store.state).addresses);
    view.light({ rows: ({ data }) => breakpoints.has(data.cells?.address) }, { as: "breakpoint" });
  }

  function show({ code, current }) {
    if (code) {
      const table = tableOf(code);
      rows = table.rows;
      view.show(table);
      pointing.join(view);
      markBreakpoints();
    }
    const at = current ? rows.findIndex(({ cells }) => cells?.address === current.address) : -1;
    const around = (reach) => (at < 0 ? [] : [...rows.keys()].slice(Math.max(0, at - reach), at + reach + 1));
    view.light({ rows: around(0) }, { as: "current", reveal: false });
    view.light({ rows: around(CONTEXT) }, { as: "context", reveal: true });
  }

  store.watch(["place"], markBreakpoints);
  return { element: view.element, view, show };
}

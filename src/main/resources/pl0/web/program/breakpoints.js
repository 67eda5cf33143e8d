// Breakpoints in the editor's gutter. The store holds their lines, which follow the text as it is edited.

/**
 * @param {import('../shell/store.js').State} state
 * @returns {number[]} the lines, without whatever else a link may have put among them
 */
export function breakpointsOf(state) {
  return state.breakpoints.filter((line) => Number.isInteger(line) && line > 0 && line <= state.source.length + 1);
}

/**
 * @param {import('../editor/editor.js').Editor} editor
 * @param {import('../shell/store.js').Store} store
 */
export function gutterBreakpoints(editor, store) {
  const { ace } = editor;
  const set = (lines) => store.set({ breakpoints: [...new Set(lines)].sort((a, b) => a - b) });

  function toggle(row) {
    const lines = breakpointsOf(store.state);
    set(lines.includes(row + 1) ? lines.filter((line) => line !== row + 1) : [...lines, row + 1]);
  }

  ace.on("guttermousedown", (event) => {
    if (event.getButton() === 0) {
      const { row } = event.getDocumentPosition();
      ace.selection.moveTo(row, 0);
      toggle(row);
      event.stop();
    }
  });
  ace.commands.addCommand({ name: "breakpoint", bindKey: "F9", exec: () => toggle(ace.getCursorPosition().row) });

  editor.onEdit(({ action, start, end }) => {
    const count = end.row - start.row;
    const lines = breakpointsOf(store.state);
    if (count === 0 || lines.length === 0) {
      return;
    }
    // A line keeps its place if some of its text stands before the edit.
    const before = ace.session.getLine(start.row).slice(0, start.column);
    const firstMoved = start.row + (before.trim() === "" ? 1 : 2);
    const shift = action === "insert" ? count : -count;
    const deleted = (line) => action === "remove" && line >= firstMoved && line <= end.row;
    set(lines.filter((line) => !deleted(line)).map((line) => (line >= firstMoved ? line + shift : line)));
  });

  store.watch(["breakpoints"], (state) => ace.session.setBreakpoints(breakpointsOf(state).map((line) => line - 1)));
}

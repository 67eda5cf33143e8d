// Undoing a replacement in an editor brings back all that was replaced with its text. Redoing it replaces all again.

/**
 * @param {object} ace
 * @param {import('../shell/store.js').Store} store
 * @returns {() => void} to be called when the store's text has just been put into the editor
 */
export function wholeUndo(ace, store) {
  /** For each step of Ace's history that was a replacement, the input on the other side of that step. */
  const otherSides = new Map();
  const revision = () => ace.session.getUndoManager().getRevision();
  let before;

  ace.commands.on("exec", () => (before = { revision: revision(), state: store.state }));
  ace.commands.on("afterExec", ({ command }) => {
    const step = { undo: before.revision, redo: revision() }[command.name];
    const other = otherSides.get(step);
    if (other && revision() !== before.revision) {
      // Breakpoints have followed the edit, which was no edit of this input.
      store.set(before.state);
      otherSides.set(step, store.snapshot(Object.keys(other.state)));
      store.restore(other);
    }
  });

  return () => {
    if (store.overwritten) {
      otherSides.set(revision(), store.overwritten);
    }
  };
}

// The cells of a parser's table, which the server names by their row's label and their column's index.

/** @typedef {{row: string, column: number}} Place */

/**
 * @param {object} table
 * @returns {(places: Place[]) => [number, string][]} those of the places that the table has, as a View lights them
 */
export function cellFinder({ columns, rows }) {
  const indexes = new Map(rows.map(({ cells }, index) => [String(cells[columns[0].key]), index]));
  return (places) =>
    places.filter(({ row }) => indexes.has(row)).map(({ row, column }) => [indexes.get(row), columns[column].key]);
}

/**
 * Puts the rules of a conflict on lines of their own, or else a small LL(1) table would not fit.
 * @param {object} table which is changed
 * @returns {object} the table
 */
export function stackRules(table) {
  for (const { cells, texts = {} } of table.rows) {
    for (const key of Object.keys(texts).filter((each) => texts[each].includes("->"))) {
      texts[key] = cells[key].join("\n");
    }
  }
  return table;
}

import { readPage } from './doc-examples.mjs';

/**
 * Returns the tables of a page. A cell that is one code span is given without its backticks.
 * @param {string} page
 */
export function readTables(page) {
  return (readPage(page).match(/^(?:\|.*\r?\n)+/gm) ?? []).map((table) => {
    const [header, , ...rows] = table.trim().split(/\r?\n/).map(toCells);
    return { header: header.join(' | '), rows };
  });
}

/** @param {string} line */
function toCells(line) {
  const cells = line.split(/(?<!\\)\|/).slice(1, -1);
  return cells.map((cell) =>
    cell
      .trim()
      .replaceAll('\\|', '|')
      .replace(/^`([^`]*)`$/, '$1'),
  );
}

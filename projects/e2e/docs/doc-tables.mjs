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

/**
 * Returns the rows of a page's tables whose first column has this header, without any backticks.
 * @param {string} page
 * @param {string} firstHeader
 */
export function readRows(page, firstHeader) {
  const tables = readTables(page).filter(({ header }) => header.split(' | ')[0] === firstHeader);
  if (!tables.length) throw new Error(`${page} has no table that starts with "${firstHeader}".`);
  return tables.flatMap(({ rows }) =>
    rows.map((cells) => cells.map((cell) => cell.replaceAll('`', ''))),
  );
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

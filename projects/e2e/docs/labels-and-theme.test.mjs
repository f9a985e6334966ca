// Compares the tables of labels and of CSS custom properties in docs/editor-parts.md with the source.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import ts from 'typescript';
import { listFiles } from '../../../tools/list-files.mjs';
import { ROOT, readPage } from './doc-examples.mjs';
import { readRows } from './doc-tables.mjs';

const PAGE = 'docs/editor-parts.md';
const UI = 'projects/interpolation/ui';
/** Matches the CSS for older browsers, whose colours the page does not list. */
const FALLBACKS = /^@supports not [^]*?^\}/gm;
/** The arguments with which the page shows the default of a label that is a function. */
const SAMPLE_ARGUMENTS = {
  position: [2, 5],
  options: [3],
  ifLeftEmpty: ['today'],
  brokenLink: ['Order number'],
  excerpt: ['{{ a b }}'],
};

/** Returns the name, the type and the default of each label in labels.ts. */
function getLabels() {
  const source = readPage(`${UI}/labels.ts`);
  const { statements } = ts.createSourceFile('labels.ts', source, ts.ScriptTarget.Latest, true);
  const { members } = statements.find(({ name }) => name?.text === 'SnippetLabels');
  const { initializer } = statements
    .flatMap(({ declarationList }) => declarationList?.declarations ?? [])
    .find(({ name }) => name.text === 'DEFAULT_LABELS');
  const defaults = new Function(`return ${initializer.getText()}`)();
  return members.map(({ name: { text: name }, type }) => {
    const label = defaults[name];
    const shown = typeof label === 'function' ? label(...(SAMPLE_ARGUMENTS[name] ?? [])) : label;
    return [name, type.getText(), String(shown)];
  });
}

/** Returns each custom property that the editor parts read, with each default that it has. */
function getProperties() {
  const uses = listFiles(ROOT, UI)
    .filter((file) => !file.endsWith('.spec.ts'))
    .map((file) => readPage(file).replace(FALLBACKS, ''))
    .flatMap((source) => [
      ...source.matchAll(/var\((--ngx-snippet-[\w-]+), ([^()]+(?:\([^()]*\))?)\)/g),
    ]);
  return [...new Set(uses.map(([, name, fallback]) => `${name}: ${fallback}`))];
}

it('the page lists every label once, with its type and its default', () => {
  // Only the table of functions has a column for the type.
  const documented = readRows(PAGE, 'Label').map((row) =>
    row.length === 4 ? row.slice(0, 3) : [row[0], 'string', row[1]],
  );
  assert.deepEqual(documented.sort(), getLabels().sort());
});

it('the page lists every custom property with its defaults', () => {
  const documented = readRows(PAGE, 'Property').map(([name, fallback]) => `${name}: ${fallback}`);
  assert.deepEqual(documented.sort(), getProperties().sort());
});

import { Lexer, Parser } from '@angular/compiler';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { makeShakable } from '../../../tools/packaging/make-shakable.mjs';
import { assertProperty } from '../support/property-runs.mjs';

const PIECES = [
  ...'a b.c 1 2.5 1e 1_0 "s" \'\\u00e9\' " ` ${ true null undefined this in instanceof typeof void let'.split(
    ' ',
  ),
  ...'. ?. ... ! ( ) [ ] { } , ; : ? ?? || && | + - * ** / /x/g % < >= == !== = += => // #p @ \\'.split(
    ' ',
  ),
  ' ',
];

/** A tree as plain data, with the class of each node. */
function describe(value) {
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([key, field]) => [key, describe(field)]);
  return { class: value.constructor.name.replace(/\$\d+$/, ''), ...Object.fromEntries(fields) };
}

function parse(parser, code) {
  const result = parser.parseInterpolation(`{{${code}}}`, { start: '' }, 0, null);
  return result && { errors: result.errors.length, tree: describe(result.ast) };
}

/** The package does not export its parser, so this imports a copy of the package that does. */
async function importBundledParser() {
  const built = readFileSync(new URL(import.meta.resolve('ngx-snippet-interpolation')), 'utf8');
  // A data URL cannot import a package by its name.
  const code = built.replace(
    /^(import .* from )'(@angular\/\w+)'/gm,
    (_, start, name) => start + JSON.stringify(import.meta.resolve(name)),
  );
  const copy = `${code}\nexport const bundledParser = new Parser(new Lexer());`;
  return (await import(`data:text/javascript,${encodeURIComponent(copy)}`)).bundledParser;
}

it('the bundled parser agrees with the installed @angular/compiler', async () => {
  const [bundled, installed] = [await importBundledParser(), new Parser(new Lexer())];
  assert.ok(!(bundled instanceof Parser));
  let valid = 0;
  const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 7, size: 'max' });
  const property = fc.property(pieces, (all) => {
    const expected = parse(installed, all.join(''));
    assert.deepEqual(parse(bundled, all.join('')), expected);
    if (expected?.errors === 0) valid++;
  });
  const runs = assertProperty(property, 30_000);
  assert.ok(valid / runs > 1 / 30, `Only ${valid} of ${runs} expressions were valid.`);
});

it('the packaging step refuses a compiler of another shape', () => {
  for (const source of [
    "import { a } from './chunk.mjs';",
    "export * from './chunk.mjs';",
    'setUp();',
  ]) {
    assert.throws(() => makeShakable(source), /structure of @angular\/compiler has changed/);
  }
});

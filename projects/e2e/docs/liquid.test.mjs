// Runs every table row of the comparison with Liquid through the other engine and through the
// built package, so that both columns are tested.
import {
  InterpolationError,
  createService,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from '../support/built-library.mjs';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { codeBlocks } from './doc-examples.mjs';
import { readTables } from './doc-tables.mjs';

const PAGE = 'docs/liquid.md';
const context = JSON.parse(codeBlocks(PAGE, 'json')[0]);
const service = createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());
const liquid = new Liquid({ templates: { footer: 'Yours, Sam' } });

const renderInLiquid = (snippet) => liquid.parseAndRenderSync(snippet, context);
const renderInHandlebars = (snippet) => Handlebars.compile(snippet)(context);

function renderHere(snippet) {
  try {
    return service.interpolate(snippet, context);
  } catch (error) {
    if (!(error instanceof InterpolationError)) throw error;
    return 'Error';
  }
}

function assertDifference(snippet, inLiquid, here) {
  assert.notEqual(inLiquid, here, 'The row shows no difference.');
  assert.deepEqual([renderInLiquid(snippet), renderHere(snippet)], [inLiquid, here]);
}

function assertTranslation(renderThere, original, translation, result) {
  assert.equal(renderHere(original), 'Error');
  assert.deepEqual([renderThere(original), renderHere(translation)], [result, result]);
}

/** The test for a row, by the header of its table. */
const ROW_TESTS = {
  'Snippet | In Liquid | Here': assertDifference,
  'Condition | In Liquid | Here': (condition, ...results) =>
    assertDifference(`{% if ${condition} %}Met{% else %}Not met{% endif %}`, ...results),
  'In Liquid | Write here | Result': (...cells) => assertTranslation(renderInLiquid, ...cells),
  'In Handlebars | Write here | Result': (...cells) =>
    assertTranslation(renderInHandlebars, ...cells),
};

const tables = readTables(PAGE);

it(`${PAGE}: each kind of table has a test, and each test has a table`, () => {
  assert.deepEqual(new Set(tables.map(({ header }) => header)), new Set(Object.keys(ROW_TESTS)));
});

for (const { header, rows } of tables) {
  for (const row of rows) {
    it(`${PAGE}: ${row[0]}`, () =>
      ROW_TESTS[header](...row.map((cell) => cell.replaceAll('↵', '\n'))));
  }
}

// Runs the examples of every page on the built package. CONTRIBUTING.md lists the kinds of example.
// Those that are components need an app, so the package test and the editors' test build them.
import * as library from '../support/built-library.mjs';
import { Injector, createEnvironmentInjector, ɵINJECTOR_SCOPE } from '@angular/core';
import { transformSync } from 'esbuild';
import { ANGULARJS_INTERPOLATE } from 'ngx-snippet-interpolation/angularjs';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PAGES, codeBlocks } from './doc-examples.mjs';

const { createService, replyPipes, standardPipes, withBlocks, withPipes } = library;

function getSampleContext(page) {
  return JSON.parse(codeBlocks(page, 'json')[0]);
}

/** Tests each line of the form `snippet → result`. A result may be `error: code`. */
function runSnippets(page, info, render) {
  const lines = codeBlocks(page, info).flatMap((block) => block.trim().split(/\r?\n/));
  for (const line of lines) {
    const [snippet, expected] = line.split('→').map((side) => side.trim());
    it(`${page}: ${snippet}`, () =>
      assert.equal(
        outcomeOf(() => render(snippet, getSampleContext(page))),
        expected,
      ));
  }
}

function outcomeOf(render) {
  try {
    return render();
  } catch (error) {
    if (!(error instanceof library.InterpolationError)) throw error;
    return `error: ${error.diagnostics[0].code}`;
  }
}

/** Tests each snippet of several lines against the block that shows its result. */
function runLongSnippets(page, render) {
  const results = codeBlocks(page, 'text result');
  codeBlocks(page, 'text snippet').forEach((snippet, index) => {
    it(`${page}: snippet of several lines ${index + 1}`, () =>
      assert.equal(render(snippet, getSampleContext(page)), results[index]));
  });
}

/** Runs code in which each line of the form `expression; // → value` is an assertion. */
function runCode(page) {
  codeBlocks(page, 'ts service').forEach((block, index) => {
    it(`${page}: code block ${index + 1}`, () => {
      const source = block.replace(/^(.+);\s+\/\/ → (.+)$/gm, 'assertEqual($1, $2);');
      assert.notEqual(source, block, 'The example shows no result.');
      const providers = [{ provide: ɵINJECTOR_SCOPE, useValue: 'root' }];
      const scope = {
        ...library,
        ANGULARJS_INTERPOLATE,
        assertEqual: assert.deepEqual,
        provideInterpolation: (...all) => providers.push(library.provideInterpolation(...all)),
        inject: (token) => createEnvironmentInjector(providers, Injector.NULL).get(token),
      };
      const { code } = transformSync(source, { loader: 'ts' });
      new Function(...Object.keys(scope), code)(...Object.values(scope));
    });
  });
}

const plain = createService();
const full = createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());

const renderWith = (service, options) => (text, context) =>
  service.interpolate(text, context, options);

for (const page of PAGES) {
  runSnippets(page, 'text default', renderWith(plain));
  runSnippets(page, 'text opt-in', renderWith(full));
  for (const escape of ['html', 'url', 'single-line']) {
    runSnippets(page, `text ${escape}`, renderWith(plain, { escape }));
  }
  runLongSnippets(page, renderWith(full));
  runCode(page);
}

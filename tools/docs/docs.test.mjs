// Runs the examples in docs/ on the built package. Examples that are components need an app, so
// the package test builds those.
import * as library from '../built-library.mjs';
import { Injector, createEnvironmentInjector, ɵINJECTOR_SCOPE } from '@angular/core';
import { transformSync } from 'esbuild';
import { ANGULARJS_INTERPOLATE } from 'ngx-snippet-interpolation/angularjs';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { codeBlocks } from './doc-examples.mjs';

const { createService, replyPipes, standardPipes, withBlocks, withPipes } = library;

/** Lines of `snippet → result`, on the page's first JSON block. A result may be `error: code`. */
function runSnippets(page, info, render) {
  const lines = codeBlocks(page, info).flatMap((block) => block.trim().split(/\r?\n/));
  assert.ok(lines.length, `${page} has no "${info}" block.`);
  const context = JSON.parse(codeBlocks(page, 'json')[0]);
  for (const line of lines) {
    const [snippet, expected] = line.split('→').map((side) => side.trim());
    it(`${page}: ${snippet}`, () =>
      assert.equal(
        outcomeOf(() => render(snippet, context)),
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

/** Code in which a line `expression; // → value` is an assertion. */
function runCode(page, info = 'ts') {
  codeBlocks(page, info).forEach((block, index) => {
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

runSnippets('docs/syntax.md', 'text', (text, context) => plain.interpolate(text, context));
runSnippets('docs/syntax.md', 'text opt-in', (text, context) => full.interpolate(text, context));
it('docs/syntax.md: the snippet of several lines', () => {
  const [[snippet], [result], [json]] = ['text snippet', 'text result', 'json'].map((info) =>
    codeBlocks('docs/syntax.md', info),
  );
  assert.equal(full.interpolate(snippet, JSON.parse(json)), result);
});
for (const escape of ['html', 'url', 'single-line']) {
  runSnippets('docs/security.md', `text ${escape}`, (text, context) =>
    plain.interpolate(text, context, { escape }),
  );
}
runCode('docs/api.md');
runCode('docs/angularjs.md');
runCode('docs/recipes.md', 'ts service');

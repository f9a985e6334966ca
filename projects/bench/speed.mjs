// The engines run alternately in one process, and their outputs must be equal. "Compiled" renders
// 50 snippets of six nested paths with 64 contexts, and "HTML" puts them in paragraphs and escapes
// the values. In "first use", this library also hashes, copies and keeps each snippet.
import assert from 'node:assert/strict';
import { BASELINE } from './baseline.mjs';
import { ENGINES, OURS, compilerOf } from './engines.mjs';
import { createService, withBlocks } from '../e2e/support/built-library.mjs';
import { consume, once, printRatios, race } from './measure.mjs';
import * as workload from './workload.mjs';

/** @import { Compile, Escape, Render } from './engines.mjs' */

const { CONTEXTS } = workload;
const CACHED = `${OURS}, from the cache`;
const WITH_BLOCKS = `${OURS}, withBlocks()`;
const LITERAL = 'template literal';
/** How long each engine runs in a round. A slower engine does fewer operations in that time. */
const ROUND_MS = 40;

/** @type {(length: number, make: (n: number) => string) => string[]} */
const list = (length, make) => Array.from({ length }, (_, n) => make(n));

/** @type {(escape: Escape) => [string, Compile][]} */
function compilers(escape) {
  return Object.entries(ENGINES).flatMap(([name, setUp]) => {
    const compile = setUp(escape);
    return compile ? [[name, compile]] : [];
  });
}

/** @type {(renderers: Render[], count: number) => number} */
function renderEach(renderers, count) {
  let sum = 0;
  for (let n = 0; n < count; n++) {
    sum += consume(renderers[n % renderers.length](CONTEXTS[n % CONTEXTS.length]));
  }
  return sum;
}

/** @type {(texts: string[], escape?: Escape) => Record<string, number>} */
function raceCompiled(texts, escape = 'none') {
  const service = createService();
  const options = escape === 'none' ? undefined : { escape };
  /** @type {Record<string, Render[]>} */
  const all = {
    ...Object.fromEntries(
      compilers(escape).map(([name, each]) => [name, texts.map((text) => each(text))]),
    ),
    [WITH_BLOCKS]: texts.map(compilerOf(createService(withBlocks()), escape)),
    [CACHED]: texts.map((text) => (context) => service.interpolate(text, context, options)),
    ...(escape === 'none' && { [LITERAL]: texts.map(workload.toTemplateLiteral) }),
  };
  return raceRenderers(all);
}

/** @type {(texts: string[]) => Record<string, number>} */
function raceBlocks(texts) {
  const { Handlebars, LiquidJS } = Object.fromEntries(compilers('none'));
  return raceRenderers({
    [OURS]: texts.map(compilerOf(createService(withBlocks()))),
    ...(BASELINE?.withBlocks && {
      [BASELINE.name]: texts.map(compilerOf(BASELINE.createService(BASELINE.withBlocks()))),
    }),
    Handlebars: texts.map((text) => Handlebars(workload.toHandlebars(text))),
    LiquidJS: texts.map((text) => LiquidJS(text)),
  });
}

/** @type {(all: Record<string, Render[]>) => Record<string, number>} */
function raceRenderers(all) {
  /** @param {Render[]} renderers */
  const outputs = (renderers) =>
    renderers.flatMap((render) => CONTEXTS.slice(0, 4).map((each) => render(each)));
  const contenders = Object.entries(all).map(([name, renderers]) => {
    assert.deepEqual(outputs(renderers), outputs(all[OURS]), `${name} gives another result`);
    let count = 0;
    for (
      const start = performance.now();
      performance.now() - start < ROUND_MS;
      count += renderers.length
    ) {
      renderEach(renderers, renderers.length);
    }
    return [name, () => ({ count, run: () => renderEach(renderers, count) })];
  });
  return race(Object.fromEntries(contenders));
}

/**
 * Compiles and renders snippets that no engine has seen, each once, with full caches.
 * @param {(n: number) => string} makeSnippet
 * @param {Record<string, number>} counts The snippets per round, for engines that need more than 300.
 */
function raceFirstUse(makeSnippet, counts) {
  const expected = createService().interpolate(makeSnippet(0), CONTEXTS[0]);
  const contenders = compilers('none').map(([name, compile]) => {
    assert.equal(compile(makeSnippet(0))(CONTEXTS[0]), expected, `${name} gives another result`);
    const count = counts[name] ?? 300;
    let next = 1;
    const prepare = () => {
      const texts = list(count, () => makeSnippet(next++));
      /** @type {Render[]} */
      const renderers = texts.map((text) => (context) => compile(text)(context));
      return { count, run: () => renderEach(renderers, count) };
    };
    return [name, prepare];
  });
  return race(Object.fromEntries(contenders));
}

export const measureBarePaths = once(() => raceCompiled(list(50, workload.snippet)));
export const measureLargeSnippets = once(() => raceCompiled(list(2, workload.largeSnippet)));
export const measureBlocks = once(() => raceBlocks(list(50, workload.blockSnippet)));

export function reportSpeed() {
  /** @param {number} count */
  const fastEngineCounts = (count) => ({
    [OURS]: count,
    ...(BASELINE && { [BASELINE.name]: count }),
    micromustache: count,
    Mustache: count / 4,
  });
  const races = {
    compiled: measureBarePaths(),
    large: measureLargeSnippets(),
    HTML: raceCompiled(list(50, workload.htmlSnippet), 'html'),
    blocks: measureBlocks(),
    'first use, seen': raceFirstUse(workload.snippet, fastEngineCounts(10_000)),
    'first use, all new': raceFirstUse(workload.unseenSnippet, fastEngineCounts(2_000)),
  };
  const names = [OURS, WITH_BLOCKS, CACHED, ...Object.keys(ENGINES).slice(1), LITERAL];
  printRatios('Time, as a multiple of ours', names, races);
}

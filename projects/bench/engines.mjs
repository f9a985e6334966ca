import Handlebars from 'handlebars';
import { JSDOM } from 'jsdom';
import { Liquid } from 'liquidjs';
import micromustache from 'micromustache';
import Mustache from 'mustache';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createService } from '../e2e/support/built-library.mjs';
import { BASELINE } from './baseline.mjs';

/**
 * @typedef {'none' | 'html'} Escape
 * @typedef {(context: object) => string} Render
 * @typedef {(text: string) => Render} Compile
 * @typedef {(escape: Escape) => Compile | undefined} Engine
 */

export const OURS = 'ngx-snippet-interpolation';

/**
 * AngularJS needs a window to load. It runs in Node's own global scope and not in jsdom's,
 * because calls between the two would slow it down.
 * @param {string} html
 */
function loadAngularJs(html) {
  const { window } = new JSDOM(html);
  const source = readFileSync(fileURLToPath(import.meta.resolve('angular/angular.js')), 'utf8');
  window.angular = {};
  new Function('window', 'document', 'angular', source)(window, window.document, window.angular);
  return window.angular;
}

/** @type {(html: string) => Engine} */
function angularJsIn(html) {
  const angular = loadAngularJs(html);
  return (escape) => (escape === 'none' ? angular.injector(['ng']).get('$interpolate') : undefined);
}

/**
 * Returns the `compile` function of one of our services.
 * @type {(service: import('ngx-snippet-interpolation').InterpolationService, escape?: Escape) => Compile}
 */
export function compilerOf(service, escape) {
  const options = { escape };
  return (text) => {
    const compiled = service.compile(text, options);
    return (context) => compiled.interpolate(context);
  };
}

/**
 * The other libraries. Each function sets up a new instance and returns its `compile`, which turns
 * a snippet into a function of the context. It returns `undefined` for an escape mode that it lacks.
 * @type {Record<string, Engine>}
 */
export const PEERS = {
  micromustache: (escape) =>
    escape === 'none' ? (text) => micromustache.compile(text).render : undefined,
  'AngularJS $interpolate': angularJsIn('<html>'),
  'AngularJS without eval': angularJsIn('<html ng-csp>'),
  Handlebars: (escape) => (text) => Handlebars.compile(text, { noEscape: escape === 'none' }),
  Mustache: (escape) => {
    const writer = new Mustache.Writer();
    // Mustache's cache has no size limit, and a large heap would slow down every engine.
    // So the cache is turned off, and the parsed tokens are kept below.
    Object.assign(writer, { templateCache: undefined });
    const config = escape === 'none' ? { escape: String } : undefined;
    return (text) => {
      const tokens = writer.parse(text);
      return (context) =>
        writer.renderTokens(tokens, new Mustache.Context(context), undefined, text, config);
    };
  },
  LiquidJS: (escape) => {
    const liquid = new Liquid(escape === 'none' ? {} : { outputEscape: 'escape' });
    return (text) => {
      const template = liquid.parse(text);
      return (context) => liquid.renderSync(template, context);
    };
  },
};

/**
 * Every engine that is measured: ours, the baseline if there is one, and the peers.
 * @type {Record<string, Engine>}
 */
export const ENGINES = {
  [OURS]: (escape) => compilerOf(createService(), escape),
  ...baselineEngine(),
  ...PEERS,
};

/** @returns {Record<string, Engine>} */
function baselineEngine() {
  if (!BASELINE) return {};
  const { name, createService } = BASELINE;
  return { [name]: (escape) => compilerOf(createService(), escape) };
}

import Handlebars from 'handlebars';
import { JSDOM } from 'jsdom';
import { Liquid } from 'liquidjs';
import micromustache from 'micromustache';
import Mustache from 'mustache';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createService } from '../../tools/built-library.mjs';

/**
 * @typedef {'none' | 'html'} Escape
 * @typedef {(context: object) => string} Render
 * @typedef {(text: string) => Render} Compile
 * @typedef {(escape: Escape) => Compile | undefined} Engine
 */

export const OURS = 'ngx-snippet-interpolation';

/**
 * AngularJS needs a window to load. It runs in this realm, so that it pays for no boundary.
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
 * Each engine, as a function that sets up a new instance and gives its `compile`, which turns a
 * snippet into a function of the context. Engines that cannot escape HTML give nothing for it.
 * @type {Record<string, Engine>}
 */
export const ENGINES = {
  [OURS]: (escape) => {
    const service = createService();
    const options = { escape };
    return (text) => {
      const compiled = service.compile(text, options);
      return (context) => compiled.interpolate(context);
    };
  },
  micromustache: (escape) =>
    escape === 'none' ? (text) => micromustache.compile(text).render : undefined,
  'AngularJS $interpolate': angularJsIn('<html>'),
  'AngularJS without eval': angularJsIn('<html ng-csp>'),
  Handlebars: (escape) => (text) => Handlebars.compile(text, { noEscape: escape === 'none' }),
  Mustache: (escape) => {
    const writer = new Mustache.Writer();
    // The tokens are kept below. Its own cache has no bound, and would swell the heap for all.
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

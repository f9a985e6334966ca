import { InterpolationFeature } from '../../compile/feature-api';
import { GrammarExtension } from '../../compile/getter-builder';
import { ExpectedType, valueOf } from '../../render/tracing';
import { readPlainProperty } from '../../values/read-property';
import { trimSpace } from '../../values/spaces';
import { createExpressionExtension } from '../expressions/expression-grammar';
import { withPipes } from '../pipes/with-pipes';
import { ANGULARJS_FILTERS } from './angularjs-filters';
import { ANGULARJS_OPERATORS, regroupFilters } from './angularjs-operators';
import { printAsAngularJs } from './angularjs-values';

const WHOLE_EXPRESSION: ExpectedType = { type: 'raw' };

/**
 * AngularJS's `allOrNothing` looks only at the final value of an expression. So `a + 1` does not
 * count as missing when `a` is, and the missing paths of the operands are dropped here.
 */
const wholeExpressionExtension: GrammarExtension = (node, builder) => {
  if (builder.expected !== WHOLE_EXPRESSION) return undefined;
  const get = builder.withExpectedType({ type: 'raw' }).build(node);
  return (scope) => valueOf(get(scope));
};

const filterPrecedenceExtension: GrammarExtension = (node, builder) => {
  const regrouped = regroupFilters(node);
  return regrouped === node ? undefined : builder.build(regrouped);
};

/** Makes a service behave like AngularJS. Only for the `angularjs` entry point, and not public API. */
export function ɵwithAngularJsDialect(): InterpolationFeature {
  return {
    ɵname: 'ɵwithAngularJsDialect',
    configure(config) {
      withPipes(ANGULARJS_FILTERS).configure(config);
      const { grammar } = config;
      grammar.extensions.unshift(
        wholeExpressionExtension,
        filterPrecedenceExtension,
        createExpressionExtension(ANGULARJS_OPERATORS),
      );
      grammar.expected = WHOLE_EXPRESSION;
      grammar.reservedWord = /^(?:this|\$locals|null|undefined|true|false)$/;
      // `::` is AngularJS's one-time binding, which means nothing here.
      grammar.rewrite = (source) => trimSpace(source.replace(/^::/, '')) || 'undefined';
      config.blocks = config.maxSteps = undefined;
      config.checkRules.clear();
      config.readProperty = readPlainProperty;
      config.print = printAsAngularJs;
      config.isMissing = (value) => value === undefined;
    },
  };
}

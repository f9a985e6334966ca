import { buildGetter } from '../../compile/build-getter';
import { GrammarRule } from '../../compile/interpolation-config';
import { readPlainProperty } from '../../values/read-property';
import { trimSpace } from '../../values/spaces';
import { expressionRule } from '../expressions/expression-rule';
import { InterpolationFeature } from '../interpolation-feature';
import { withPipes } from '../pipes/with-pipes';
import { ANGULARJS_FILTERS } from './angularjs-filters';
import { ANGULARJS_OPERATORS } from './angularjs-operators';
import { printAsAngularJs } from './angularjs-values';
import { loosenFilters } from './loosen-filters';

const filterPrecedenceRule: GrammarRule = (node, walk) => {
  const regrouped = loosenFilters(node);
  return regrouped === node ? undefined : buildGetter(regrouped, walk);
};

/** Makes a service read and print as AngularJS. For the `angularjs` entry point: not public API. */
export function ɵwithAngularJsDialect(): InterpolationFeature {
  return {
    ɵname: 'ɵwithAngularJsDialect',
    configure(config) {
      withPipes(ANGULARJS_FILTERS).configure(config);
      config.rules.unshift(filterPrecedenceRule, expressionRule(ANGULARJS_OPERATORS));
      config.blocks = undefined;
      config.passes.clear();
      config.use = { as: 'raw' };
      config.read = readPlainProperty;
      config.print = printAsAngularJs;
      config.dialect = {
        reserved: /^(?:this|\$locals|null|undefined|true|false)$/,
        prepare: (expression) => trimSpace(expression.replace(/^::/, '')) || 'undefined',
        // `allOrNothing` minds `undefined` alone.
        noteMissing(scope, _, value) {
          scope.gaps?.splice(0);
          if (value === undefined) scope.noteGap(undefined);
        },
      };
    },
  };
}

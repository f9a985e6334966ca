import { InterpolationFeature } from '../interpolation-feature';
import { expressionRule } from './expression-rule';
import { JAVASCRIPT_ARITHMETIC } from './operators';

/**
 * Allows literals, `a[key]`, brackets, arithmetic, comparisons, `&& || ??` and `c ? a : b`.
 * Calls stay refused.
 *
 * @example
 * provideInterpolation(withExpressions()); // {{ count }} item{{ count === 1 ? '' : 's' }}
 */
export function withExpressions(): InterpolationFeature {
  return {
    ɵname: 'withExpressions',
    configure: (config) => config.rules.unshift(expressionRule(JAVASCRIPT_ARITHMETIC)),
  };
}

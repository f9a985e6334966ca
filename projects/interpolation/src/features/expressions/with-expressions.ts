import { mapOutsideStrings } from '../../syntax/quotes';
import { InterpolationFeature } from '../interpolation-feature';
import { EXPRESSION_RULES } from './check-rules';
import { OPERATORS, createExpressionExtension } from './expression-grammar';
import { allowStrings } from './strings';

const INDEX_AFTER_DOT = /(?<!\b\d+)\.(\d+)\b/g;
const ONE_EQUALS_SIGN = /^([\w.\s]+)=(?!=)(?=.*\?)/;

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
    configure(config) {
      if (config.repairs.has(repairExpression)) return;
      config.grammar.extensions.unshift(createExpressionExtension(OPERATORS));
      for (const rule of EXPRESSION_RULES) config.checkRules.add(rule);
      config.repairs.add(repairExpression);
      allowStrings(config);
    },
  };
}

function repairExpression(expression: string): string[] {
  return [
    mapOutsideStrings(expression, (code) => code.replace(INDEX_AFTER_DOT, '[$1]')),
    expression.replace(ONE_EQUALS_SIGN, '$1==='),
  ];
}

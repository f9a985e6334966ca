import { mapCode } from '../../syntax/quotes';
import { InterpolationFeature } from '../interpolation-feature';
import { expressionRule } from './expression-rule';
import { OPERATORS } from './operators';
import { allowStrings } from './strings';
import { suspicionRule } from './suspicion-rule';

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
      if (config.rules.includes(suspicionRule)) return;
      config.rules.unshift(suspicionRule, expressionRule(OPERATORS));
      config.repairs.add(repairExpression);
      allowStrings(config);
    },
  };
}

function repairExpression(expression: string): string[] {
  return [
    mapCode(expression, (code) => code.replace(INDEX_AFTER_DOT, '[$1]')),
    expression.replace(ONE_EQUALS_SIGN, '$1==='),
  ];
}

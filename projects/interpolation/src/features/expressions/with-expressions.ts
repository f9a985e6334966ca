import { InterpolationFeature } from '../../compile/feature-api';
import { operatorTypeRule } from '../../described/type-rules';
import { comparedValueRule } from '../../described/value-rules';
import { mapOutsideStrings } from '../../syntax/quotes';
import { EXPRESSION_RULES } from './check-rules';
import { OPERATORS, createExpressionExtension } from './expression-grammar';
import { fixedOutcomeRule } from './fixed-outcome-rule';
import { recordOperandRule } from './record-rule';
import { allowStrings } from './strings';
import { expressionWalkerRule } from './walk-expressions';

const INDEX_AFTER_DOT = /(?<!\b\d+)\.(\d+)\b/g;
const SINGLE_EQUALS_IN_CONDITION = /^([\w.\s]+)=(?!=)(?=.*\?)/;

const expressionExtension = /* @__PURE__ */ createExpressionExtension(OPERATORS);

/**
 * Allows literals, `a[key]`, brackets, arithmetic, comparisons, `&& || ??` and `c ? a : b`.
 * Function calls are still not allowed.
 *
 * @example
 * provideInterpolation(withExpressions()); // {{ count }} item{{ count === 1 ? '' : 's' }}
 */
export function withExpressions(): InterpolationFeature {
  return {
    ɵname: 'withExpressions',
    configure(config) {
      const { extensions } = config.grammar;
      if (extensions.includes(expressionExtension)) return;
      extensions.unshift(expressionExtension);
      for (const rule of [
        expressionWalkerRule,
        ...EXPRESSION_RULES,
        fixedOutcomeRule,
        operatorTypeRule,
        comparedValueRule,
        recordOperandRule,
      ])
        config.checkRules.add(rule);
      config.repairs.add(repairExpression);
      allowStrings(config);
    },
  };
}

/** Guesses what was meant: `items[0]` for `items.0`, and `a === 1 ? b : c` for `a = 1 ? b : c`. */
function repairExpression(expression: string): string[] {
  return [
    mapOutsideStrings(expression, (code) => code.replace(INDEX_AFTER_DOT, '[$1]')),
    expression.replace(SINGLE_EQUALS_IN_CONDITION, '$1==='),
  ];
}

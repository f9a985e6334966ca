import { isMet } from '../../../kinds/operations';
import { TagArgument } from '../../../syntax/syntax-tree';
import { toTestedValue } from '../../expressions/operands';
import { BlockDefinition, ELSE_TAG, renderFirstMatch } from './block-definition';

const CONDITION: TagArgument = { type: 'condition', example: 'order.paid' };

/** `{% if a %}…{% elsif b %}…{% else %}…{% endif %}`, and `{% unless a %}`, which negates `a`. */
export const ifBlock: BlockDefinition = {
  openingTags: {
    if: { description: 'Shows text only if a condition is met', argument: CONDITION },
    unless: { description: 'Shows text only if a condition is not met', argument: CONDITION },
  },
  middleTags: {
    elsif: { description: 'Tries another condition', argument: CONDITION },
    else: ELSE_TAG,
  },

  build: (branches) => (scope) =>
    renderFirstMatch(branches, scope, ({ name, expressions: [condition] }, argumentScope) => {
      const value = toTestedValue(condition.getValue(argumentScope), argumentScope);
      const isTrue = isMet(value, scope.options);
      return name === 'unless' ? !isTrue : isTrue;
    }),
};

import { isMet } from '../../../kinds/operations';
import { valueOf } from '../../../render/tracing';
import { TagArgument } from '../../../syntax/syntax-tree';
import { BlockDefinition, ELSE_TAG, renderFirstMatch, toArgumentScope } from './block-definition';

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

  build(branches) {
    // If a condition tests a question, the picker's form needs to know whether any other answer
    // prints text too. It then offers the choice "Other".
    const hasElse = branches.some(({ name }) => name === 'unless' || name === 'else');
    const use = { branches: { values: [], hasElse } };
    return (scope) => {
      const conditionScope = toArgumentScope(scope, use);
      return renderFirstMatch(branches, scope, ({ name, expressions: [condition] }) => {
        const isTrue = isMet(valueOf(condition.getValue(conditionScope)), scope.options);
        return name === 'unless' ? !isTrue : isTrue;
      });
    };
  },
};

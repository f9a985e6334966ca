import { isMissing } from '../../../kinds/classify-value';
import { areEqual } from '../../../kinds/operations';
import { Scope } from '../../../render/scope';
import { valueOf } from '../../../render/tracing';
import { splitAtQuotes } from '../../../syntax/quotes';
import { trimSpace } from '../../../values/spaces';
import { isBlankValue, isBlankWord } from '../tag-grammar';
import {
  BlockDefinition,
  ELSE_TAG,
  evaluateArgument,
  renderBody,
  renderFirstMatch,
} from './block-definition';
import { caseRule } from './case-rule';

const CHOICE_SEPARATOR = /,|(?<![\p{IDC}$.])or(?![\p{IDC}$.])/u;

/** `{% case a %}{% when 'x', 'y' %}…{% else %}…{% endcase %}`. */
export const caseBlock: BlockDefinition = {
  openingTags: {
    case: {
      description: 'Chooses a text by the value of a variable',
      argument: { type: 'value', example: 'order.status' },
    },
  },
  middleTags: {
    when: {
      description: 'Starts the text for one value of a “case”',
      argument: {
        type: 'value',
        example: "'open'",
        isChoice: true,
        getExpressions: (argument) =>
          splitChoices(argument).filter((choice) => !isBlankWord(choice)),
      },
    },
    else: ELSE_TAG,
  },
  rules: [caseRule],

  build([opening, ...others]) {
    const branches = others.map((branch) => ({
      ...branch,
      acceptsBlank: splitChoices(branch.argument).some(isBlankWord),
    }));
    // With `{% when blank %}` or `{% when nil %}`, the author has said what to do without a value.
    const expectsMissing = branches.some(
      ({ acceptsBlank, expressions }) =>
        acceptsBlank ||
        expressions.some(({ literal }) => literal !== undefined && isMissing(literal)),
    );
    const toComparedValue = (result: unknown, { tracer }: Scope): unknown => {
      if (!expectsMissing) tracer?.onComparison?.(result);
      return valueOf(result);
    };
    return (scope) => {
      const { options } = scope;
      // Before the first `when` there can only be markup that an editor put there. It is always printed.
      const start = renderBody(opening.body, scope, opening.tag);
      const found = evaluateArgument(opening, scope, toComparedValue);
      if (!found) return start;
      const subject = found.value;
      const isMatch = (
        { acceptsBlank, expressions }: (typeof branches)[number],
        argumentScope: Scope,
      ): boolean =>
        (acceptsBlank && isBlankValue(subject, options)) ||
        expressions.some(({ getValue }) =>
          areEqual(subject, toComparedValue(getValue(argumentScope), argumentScope), options),
        );
      return start + renderFirstMatch(branches, scope, isMatch);
    };
  },
};

/** Splits `'a', 'b' or c` into `'a'`, `'b'` and `c`. A comma inside quotes does not count. */
function splitChoices(argument: string): string[] {
  const choices = [''];
  splitAtQuotes(argument).forEach((piece, index) => {
    const [first, ...rest] = index % 2 ? [piece] : piece.split(CHOICE_SEPARATOR);
    choices[choices.length - 1] += first;
    choices.push(...rest);
  });
  return choices.map(trimSpace);
}

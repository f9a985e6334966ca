import { CheckRule } from '../../../compile/check-rule';
import { CompiledExpression } from '../../../compile/expression-compiler';
import { removeEditorTags } from '../../../html/tokenizer';
import { valueOf } from '../../../render/tracing';
import { splitAtQuotes } from '../../../syntax/quotes';
import { isBlank, trimSpace } from '../../../values/spaces';
import { areEqual } from '../../kinds/operations';
import { isBlankValue, isBlankWord } from '../tag-grammar';
import { formatTag } from '../tokenize-tag';
import { BlockDefinition, renderBody, renderFirstMatch, toArgumentScope } from './block-definition';

const CHOICE_SEPARATOR = /,|(?<![\p{IDC}$.])or(?![\p{IDC}$.])/u;

/** `{% case a %}{% when 'x', 'y' %}…{% else %}…{% endcase %}`. */
export const caseBlock: BlockDefinition = {
  type: 'case',
  openingTags: ['case'],
  middleTags: ['when', 'else'],
  arguments: {
    case: { type: 'value', example: 'order.status' },
    when: {
      type: 'value',
      example: "'open'",
      split: (argument) => splitChoices(argument).filter((choice) => !isBlankWord(choice)),
    },
  },

  build([opening, ...others]) {
    const branches = others.map((branch) => ({
      ...branch,
      acceptsBlank: splitChoices(branch.argument).some(isBlankWord),
    }));
    const choices = {
      values: others
        .flatMap(({ expressions }) => expressions.map(({ literal }) => literal))
        .filter((value) => value !== undefined),
      hasElse: others.at(-1)?.name === 'else',
    };
    const use = { branches: choices };
    return (scope) => {
      const { state, options } = scope;
      const conditionScope = toArgumentScope(scope, use);
      // Before the first `when` there can only be markup that an editor put there. It is always printed.
      const start = renderBody(opening.body, scope, opening.tag);
      let subject: unknown;
      try {
        state.addTag(opening.tag);
        subject = valueOf(opening.expressions[0].getValue(conditionScope));
      } catch (error) {
        state.addError(error, opening.tag);
        return start;
      }
      const equalsSubject = ({ getValue }: CompiledExpression): boolean =>
        areEqual(subject, valueOf(getValue(conditionScope)), options);
      const isMatch = ({ acceptsBlank, expressions }: (typeof branches)[number]): boolean =>
        (acceptsBlank && isBlankValue(subject, options)) || expressions.some(equalsSubject);
      return start + renderFirstMatch(branches, scope, isMatch);
    };
  },
};

/** Rejects text between `case` and its first `when`, which Liquid would silently drop. */
export const textBeforeWhenRule: CheckRule = {
  findError({ node, error }) {
    if (error || node.type !== 'tag' || node.name !== 'case') return undefined;
    const { text, next } = node.textAfter;
    const visible = node.position ? removeEditorTags(text).replaceAll('&nbsp;', '') : text;
    const isFollowedByBranch =
      next?.type === 'tag' && /^(?:when|else|endcase|comment)$/.test(next.name);
    if (isBlank(visible) && isFollowedByBranch) return undefined;
    return {
      code: 'syntax',
      message: `Nothing may stand between this tag and its first ${formatTag('when')}.`,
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

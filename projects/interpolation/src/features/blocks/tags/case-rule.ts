import { replaceExpression } from '../../../check/suggestions';
import { CompiledExpression } from '../../../compile/expression-compiler';
import { CheckRule } from '../../../compile/feature-api';
import { SampleContext, getSample } from '../../../described/samples';
import { checkListEquality } from '../../../described/type-rules';
import { findUnknownValue } from '../../../described/value-rules';
import { Diagnostic, warn } from '../../../errors/diagnostic';
import { msg } from '../../../errors/message';
import { removeEditorTags } from '../../../html/tokenizer';
import { AST, PrefixNot, getLiteral, getOperands, skipParentheses } from '../../../syntax/ast';
import { isEmptyText } from '../../../values/spaces';
import { findRecords, isNonNullLiteral } from '../../expressions/record-rule';
import { withoutRepeats } from '../../expressions/walk-expressions';
import { endsInComparison } from '../condition-rules';

/** The checks for `{% case %}` and `{% when %}`. */
export const caseRule: CheckRule = {
  /** Rejects text between `case` and its first `when`, which Liquid would silently drop. */
  findError({ node, error }) {
    if (error || node.type !== 'tag' || node.name !== 'case') return undefined;
    const { text, next } = node.textAfter;
    const visible = node.position ? removeEditorTags(text).replaceAll('&nbsp;', '') : text;
    const isFollowedByBranch =
      next?.type === 'tag' && /^(?:when|else|endcase|comment)$/.test(next.name);
    if (isEmptyText(visible) && isFollowedByBranch) return undefined;
    const message = msg`Nothing may stand between this tag and its first {% when %}.`;
    return { code: 'syntax', message };
  },

  binding({ node, locals, expressions }, outer) {
    if (node.type !== 'tag' || node.name !== 'when' || !node.block) return undefined;
    const subject = outer.bindings.get(node.block.branches[0].tag)?.expressions[0]?.parsed?.ast;
    if (!subject) return undefined;
    const context = { ...outer, locals };
    // These find a value that the variable of the `case` cannot have.
    const warnings = expressions.flatMap(({ parsed, source }) => {
      if (!parsed) return [];
      const warning =
        checkListEquality([subject, parsed.ast], context) ??
        findUnknownValue({ subject, other: parsed.ast, source }, context);
      const fixed = warning?.fixedExpression;
      const suggestion = fixed && replaceExpression(node, source, fixed, context.config.delimiters);
      return warning ? { ...warning, suggestion } : [];
    });
    const hasLiteral = expressions.some(({ parsed }) => parsed && isNonNullLiteral(parsed.ast));
    return [
      ...findConditions(subject, expressions, context),
      ...(hasLiteral ? findRecords(subject, context) : []),
      ...withoutRepeats(warnings),
    ];
  },
};

/** Warns of `{% when total > 1000 %}`, which compares the value of its `case` with true or false. */
function findConditions(
  subject: AST,
  choices: readonly CompiledExpression[],
  context: SampleContext,
): Diagnostic[] {
  if (!choices.some(({ parsed }) => parsed && isCondition(parsed.ast))) return [];
  // `{% case true %}` chooses the first condition that is met.
  const value = getLiteral(subject)?.value ?? getSample(subject, context);
  if (typeof value === 'boolean' || isCondition(subject)) return [];
  const message = msg`"when" takes values, as in {% when 'open', 'new' %}. For a condition, use {% if %} and {% elsif %}.`;
  return [warn(message)];
}

function isCondition(wrapped: AST): boolean {
  const node = skipParentheses(wrapped);
  // Allow a fallback such as `a || 'none'`, but not `'open' || 'new'`, which is always `'open'`.
  const [first] = getOperands(node, '||');
  const hasLogicalOperator = getOperands(node, '&&').length > 0 || (!!first && !!getLiteral(first));
  return node instanceof PrefixNot || hasLogicalOperator || endsInComparison(node);
}

// The checks of described variables that only apply inside tags.

import { replaceExpression } from '../../check/suggestions';
import { CheckRule } from '../../compile/check-rule';
import { warn } from '../../errors/diagnostic';
import { getOperands } from '../../syntax/ast';
import { readList } from '../../values/read-property';
import { findVariableForNode, getSample } from '../described/samples';
import { checkListEquality, describeType } from '../described/type-rules';
import { findUnknownValue } from '../described/value-rules';
import { withoutRepeats } from '../expressions/walk-expressions';
import { areEqual, contains } from '../kinds/operations';
import { CONTAINS } from './tag-grammar';

/** Finds a `for` over a variable that is not a list. */
const loopTypeRule: CheckRule = {
  binding({ node, loop, expressions: [list] }, context) {
    if (node.type !== 'tag' || node.name !== 'for' || !list?.parsed) return undefined;
    const { ast } = list.parsed;
    const sample = getSample(ast, { ...context, loop });
    if (sample === undefined || readList(sample)) return undefined;
    return warn(`${describeType(ast, sample)}, but a loop needs a list.`);
  },
};

/** Finds a `when` with a value that the variable of its `case` cannot have. */
const whenValueRule: CheckRule = {
  binding({ node, loop, expressions }, context) {
    if (node.type !== 'tag' || node.name !== 'when' || !node.block) return undefined;
    const subject = context.bindings.get(node.block.branches[0].tag)?.expressions[0]?.parsed?.ast;
    const warnings = expressions.flatMap(({ parsed, source }) => {
      if (!subject || !parsed) return [];
      const inScope = { ...context, loop };
      const warning =
        checkListEquality([subject, parsed.ast], inScope) ??
        findUnknownValue({ subject, other: parsed.ast, source }, inScope);
      const fixed = warning?.fixedExpression;
      const suggestion = fixed && replaceExpression(node, source, fixed, context.config.delimiters);
      return warning ? { ...warning, suggestion } : [];
    });
    return withoutRepeats(warnings);
  },
};

/** Finds `ticket.tags contains 'vip'`, if there is no such tag. */
const containedValueRule: CheckRule = {
  astNode(node, context) {
    const [subject, other] = getOperands(node, CONTAINS);
    if (!subject) return undefined;
    // In a text, `contains` looks for any part of it.
    const matches = findVariableForNode(subject, context)?.type === 'text' ? contains : areEqual;
    return findUnknownValue(
      { subject, other, source: context.expression.source, matches },
      context,
    );
  },
};

export const DESCRIBED_VARIABLE_RULES = [loopTypeRule, whenValueRule, containedValueRule];

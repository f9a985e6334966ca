// The grammar inside tags: that of `withExpressions`, plus Liquid's words `and`, `or`, `not`,
// `contains`, `nil`, `blank` and `empty`.

import { GetterBuilder, Grammar } from '../../compile/getter-builder';
import { DiagnosticError } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { classifyValue } from '../../kinds/classify-value';
import { contains, isMet } from '../../kinds/operations';
import { Getter } from '../../render/scope';
import { valueOf } from '../../render/tracing';
import { AST, Binary, ImplicitReceiver, PropertyRead } from '../../syntax/ast';
import { mapOutsideStrings } from '../../syntax/quotes';
import { CallOptions } from '../../values/call-options';
import { isObject } from '../../values/print-value';
import { buildTestOfTwo } from '../expressions/compare';
import { OPERATORS, Operators, createExpressionExtension } from '../expressions/expression-grammar';
import { createOperandBuilder } from '../expressions/operands';
import { normalizeTypography } from '../expressions/typography';

/** Angular's parser has no `contains`. This operator has the same precedence, so it is parsed instead. */
export const CONTAINS = 'instanceof';

const WORD_OR_SIGN =
  /(?<![\p{IDC}$.])(?:and|or|not|nil|contains|instanceof)(?![\p{IDC}$.])|&&|\|\||<>|[()[\]]|\?(?![.?])/gu;
const ANGULAR_SPELLINGS: Readonly<Record<string, string>> = {
  and: '&&',
  or: '||',
  nil: 'null',
  contains: CONTAINS,
  '<>': '!=',
};

const TAG_OPERATORS: Operators = {
  isMet,
  isKept: isMet,
  toKeys: (key) => OPERATORS.toKeys(key),
  build(node, builder) {
    if (node.operation === CONTAINS)
      return buildTestOfTwo(node, 'searched', builder, contains, 'text');
    if (node.operation === 'in') {
      throw new DiagnosticError(
        'unsupported',
        msg`Write list contains 'x' in place of 'x' in list.`,
      );
    }
    return buildBlankTest(node, builder) ?? OPERATORS.build(node, builder);
  },
};

/** Creates the grammar for tags from that for placeholders, so the service's pipes work in both. */
export function createTagGrammar(grammar: Grammar, type: 'condition' | 'value'): Grammar {
  return {
    ...grammar,
    extensions: [createExpressionExtension(TAG_OPERATORS), ...grammar.extensions],
    rewrite: translateLiquidWords,
    expected: { type, isTested: true, rejectsUnreadable: true },
  };
}

/** Liquid's "blank": a missing value, false, empty text, or an empty list or record. 0 is not blank. */
export function isBlankValue(value: unknown, options: CallOptions): boolean {
  const isPlainObject = isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (isPlainObject && !Object.keys(value).length) return true;
  return !isMet(value, options) && classifyValue(value).kind !== 'number';
}

export function isBlankWord(word: string): boolean {
  return word === 'blank' || word === 'empty';
}

/** Builds `a == blank` and `a != empty`. */
function buildBlankTest(
  { operation, left, right }: Binary,
  builder: GetterBuilder,
): Getter | undefined {
  const tested = isBlankNode(right) ? left : isBlankNode(left) ? right : undefined;
  if (!tested || !/^[=!]==?$/.test(operation)) return undefined;
  const get = createOperandBuilder('equality', builder).build(tested);
  const isEquality = operation[0] === '=';
  return (scope) => isBlankValue(valueOf(get(scope)), scope.options) === isEquality;
}

function isBlankNode(node: AST): boolean {
  const isName = node instanceof PropertyRead && node.receiver instanceof ImplicitReceiver;
  return isName && isBlankWord(node.name);
}

/** What has been seen so far inside one pair of brackets. */
interface BracketLevel {
  /** Which of `and`, `or`, `&&` and `||` were used. */
  readonly logicalOperators: Set<string>;
  /** How many `not`s still need their closing bracket. */
  openNegations: number;
}

/**
 * Rewrites Liquid's words for Angular's parser. `not` reaches up to the next `and` or `or`, so
 * `not a == b and c` becomes `!(a == b) && c`.
 *
 * @throws DiagnosticError if `and` and `or` are mixed without brackets.
 */
function translateLiquidWords(condition: string): string {
  const levels: BracketLevel[] = [{ logicalOperators: new Set(), openNegations: 0 }];
  const closeNegations = (): string => {
    const level = levels[levels.length - 1];
    const brackets = ')'.repeat(level.openNegations);
    level.openNegations = 0;
    return brackets;
  };
  const translate = (word: string): string => {
    const level = levels[levels.length - 1];
    switch (word) {
      case CONTAINS:
        throw new DiagnosticError('unsupported', msg`A tag cannot use "${word}".`);
      case 'not':
        level.openNegations++;
        return '!(';
      case '(':
      case '[':
        levels.push({ logicalOperators: new Set(), openNegations: 0 });
        return word;
      case ')':
      case ']': {
        const brackets = closeNegations();
        if (levels.length > 1) levels.pop();
        return brackets + word;
      }
      case '?':
        return closeNegations() + word;
      case 'and':
      case 'or':
      case '&&':
      case '||':
        assertNotMixed(level.logicalOperators.add(word));
        return closeNegations() + (ANGULAR_SPELLINGS[word] ?? word);
      default:
        return ANGULAR_SPELLINGS[word] ?? word;
    }
  };
  const translated = mapOutsideStrings(normalizeTypography(condition), (code) =>
    code.replace(WORD_OR_SIGN, translate),
  );
  return translated + closeNegations();
}

/** Liquid reads `a and b or c` from the right, and JavaScript from the left. `&&` with `||` is clear. */
function assertNotMixed(operators: ReadonlySet<string>): void {
  const hasAnd = operators.has('and') || operators.has('&&');
  const hasOr = operators.has('or') || operators.has('||');
  if (!hasAnd || !hasOr || !(operators.has('and') || operators.has('or'))) return;
  throw new DiagnosticError(
    'syntax',
    msg`With both "and" and "or", it is not clear which comes first. Add brackets, as in (a and b) or c.`,
  );
}

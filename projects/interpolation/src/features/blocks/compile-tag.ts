import { findRefusedPipe } from '../../check/find-refused-pipe';
import { CompiledExpression, ExpressionCompiler } from '../../compile/expression-compiler';
import { Diagnostic, DiagnosticError } from '../../errors/diagnostic';
import { limitError } from '../../errors/limits';
import { Scope } from '../../render/scope';
import { valueOf } from '../../render/tracing';
import { mapCode } from '../../syntax/quotes';
import { RESERVED_WORD } from '../../syntax/stand-in';
import { FORLOOP } from '../../values/loop-frame';
import { trimSpace } from '../../values/spaces';
import { areEqual, isMet } from '../kinds/operations';
import { TagUse, isBlankValue, isBlankWord } from './tag-grammar';
import { Tag, shown } from './tags/tag';

/** A tag, ready to run. It prints nothing, so its part function is never called. */
export interface CompiledTag extends CompiledExpression {
  /** Of a tag that begins a branch: whether to take it. `subject` is the value of a `case`. */
  readonly isTaken?: (scope: Scope, subject: unknown) => boolean;
  /** Of a `when`: its literals. */
  readonly values?: readonly unknown[];
  /** Of a `for`: the name of its variable, and the path of its list if that is a plain one. */
  readonly loop?: { readonly name: string; readonly path: string | undefined };
}

/** The compiler for each use of an expression in a tag. */
export type TagCompilers = Readonly<Record<TagUse, ExpressionCompiler>>;

const LOOP = /^([\p{IDS}_$][\p{IDC}$]*)\s+in\s+([^]+)$/u;
/** Liquid's ranges, `limit`, `offset` and `reversed`. */
const LOOP_OPTION = /^\s*\(.*\.\..*\)|[\w\])]\s+(?:limit\s*:|offset\s*:|reversed\b)/;
const BETWEEN_CHOICES = /,|(?<![\p{IDC}$.])or(?![\p{IDC}$.])/gu;
const SEPARATOR = '\ue000';
const EXAMPLES: Readonly<Record<string, string>> = {
  if: 'order.paid',
  elsif: 'order.paid',
  unless: 'order.paid',
  case: 'order.status',
  when: "'open'",
  for: 'item in order.items',
};

/** Compiles what follows a tag's name. Each expression in it goes through Angular's parser. */
export function compileTag(tag: Tag, compilers: TagCompilers): CompiledTag | DiagnosticError {
  const { name, argument } = tag;
  const { limits } = compilers.condition.config;
  if (argument.length > limits.maxExpressionLength)
    return limitError('maxExpressionLength', limits);
  if (!Object.hasOwn(EXAMPLES, name)) {
    if (argument)
      return new DiagnosticError('syntax', `Nothing may follow the word in ${shown(name)}.`);
    return { ...combine(tag, []), isTaken: () => true };
  }
  if (!argument || (name === 'for' && !LOOP.test(argument))) {
    const example = shown(`${name} ${EXAMPLES[name]}`);
    return new DiagnosticError('syntax', `This tag is not complete. Write it as in ${example}.`);
  }
  if (name === 'for') return compileLoop(tag, compilers.value);
  if (name === 'when') return compileChoices(tag, compilers.value);

  const condition = compile(argument, compilers[name === 'case' ? 'value' : 'condition']);
  if (condition instanceof DiagnosticError) return condition;
  const expected = name !== 'unless';
  return {
    ...combine(tag, [condition]),
    isTaken: (scope) => isMet(valueOf(condition.get(scope)), scope.options) === expected,
  };
}

function compileLoop(tag: Tag, compiler: ExpressionCompiler): CompiledTag | DiagnosticError {
  const [, typedName, source] = LOOP.exec(tag.argument) as RegExpExecArray;
  const name = typedName.normalize();
  if (RESERVED_WORD.test(name) || name === FORLOOP) {
    return new DiagnosticError(
      'unsupported',
      `The word "${name}" is reserved. Call the item otherwise.`,
    );
  }
  if (LOOP_OPTION.test(source)) {
    return new DiagnosticError(
      'unsupported',
      'A loop takes a whole list: no range, limit or order.',
    );
  }
  const list = compile(source, compiler);
  if (list instanceof DiagnosticError) return list;
  const path = list.paths[0] === list.expression.normalize() ? list.paths[0] : undefined;
  return { ...combine(tag, [list]), loop: { name, path } };
}

function compileChoices(tag: Tag, compiler: ExpressionCompiler): CompiledTag | DiagnosticError {
  const sources = mapCode(tag.argument, (code) => code.replace(BETWEEN_CHOICES, SEPARATOR))
    .split(SEPARATOR)
    .map(trimSpace);
  const takesBlank = sources.some(isBlankWord);
  const choices: CompiledExpression[] = [];
  for (const source of sources.filter((each) => !isBlankWord(each))) {
    const choice = compile(source, compiler);
    if (choice instanceof DiagnosticError) return choice;
    choices.push(choice);
  }
  return {
    ...combine(tag, choices),
    values: choices.flatMap(({ literal }) => (literal === undefined ? [] : [literal])),
    isTaken: (scope, subject) =>
      (takesBlank && isBlankValue(subject, scope.options)) ||
      choices.some(({ get }) => areEqual(subject, valueOf(get(scope)), scope.options)),
  };
}

function compile(
  source: string,
  compiler: ExpressionCompiler,
): CompiledExpression | DiagnosticError {
  // After a space, `!paid` is not taken for the `{{! comment }}` of another tool.
  const result = compiler.compile(` ${source}`);
  if (!(result instanceof DiagnosticError)) return result;
  const refusal = findRefusedPipe(source, result, compiler) ?? result;
  return new DiagnosticError(refusal.code, reword(refusal, source));
}

function reword({ code, message, reason }: DiagnosticError, source: string): string {
  if (code === 'syntax' && /\{\{/.test(source)) return 'Inside a tag, write a name without braces.';
  if (reason === 'assignment') return 'To compare, write "==".';
  if (reason === 'space' || reason === 'block') {
    return 'This condition cannot be read. Use ==, !=, <, >, contains, and, or and not, and put text in quotes.';
  }
  return message.replace('placeholder', 'tag');
}

function combine(tag: Tag, expressions: readonly CompiledExpression[]): CompiledExpression {
  return {
    expression: tag.content as string,
    paths: [...new Set(expressions.flatMap(({ paths }) => paths))],
    findings: expressions.flatMap(({ findings = [] }) => findings.map(withoutRemedy)),
    get: expressions[0]?.get,
  };
}

/** A remedy stands for one expression, not for the whole tag. */
function withoutRemedy({ code, message }: Diagnostic): Diagnostic {
  return { code, message };
}

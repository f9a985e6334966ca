// Tells the form how a snippet uses each path, so that it can choose a field for it.

import { classifyValue, isMissing } from '../kinds/classify-value';
import { BranchTag, ExpectedType, OperatorUse, PipeUse, TracedValue } from '../render/tracing';

/** One read of a path in a render, and how the snippet uses the value. */
export interface PathRead extends PathUse {
  readonly path: string;
  /** Whether the context has no value there. */
  readonly isMissingInContext: boolean;
  readonly isTested: boolean;
}

interface PathUse {
  readonly usedAs:
    | 'text'
    | 'number'
    | 'date'
    | 'time'
    | 'flag'
    | 'choice' // It is compared with `values`.
    | 'oneOf' // It has to be one of `values`.
    | 'contains' // It is searched for `values`.
    | 'loop' // A `for` goes through it.
    | 'joined'; // The `list` pipe prints it.
  readonly values?: readonly unknown[];
  /** For a choice: whether the snippet also has a text for values that are not in `values`. */
  readonly hasOther?: boolean;
}

/** A default that took the place of a path's value. */
export interface PathDefault {
  readonly path: string;
  readonly value: unknown;
  readonly text: string;
  /** Whether it replaced the result of a pipe or a calculation, as in `sum | currency | default:0`. */
  readonly replacesResult: boolean;
}

/** Describes how a snippet uses a path. Returns `undefined` if that is not known. */
export function describeRead(
  value: unknown,
  path: string,
  expected: ExpectedType | undefined,
  block: readonly BranchTag[] | undefined,
): PathRead | undefined {
  const use = describeUse(expected, block);
  return (
    use && { path, isMissingInContext: isMissing(value), isTested: !!expected?.isTested, ...use }
  );
}

/** Describes a default once for each path whose value it stands in for. */
export function describeDefaults(
  { origin, missingPaths }: TracedValue,
  value: unknown,
  text: string,
): PathDefault[] {
  if (typeof origin === 'string') return [{ path: origin, value, text, replacesResult: false }];
  return missingPaths.flatMap((path) => (path ? { path, value, text, replacesResult: true } : []));
}

function describeUse(
  expected: ExpectedType | undefined,
  block: readonly BranchTag[] | undefined,
): PathUse | undefined {
  if (!expected || expected.type === 'raw') return { usedAs: 'text' };
  const { type, usedBy } = expected;
  const { pipe, literals, operator, literal }: Partial<OperatorUse & PipeUse> = usedBy ?? {};
  if (pipe?.takesChoices && literals) return describeValues('oneOf', literals);
  if (pipe?.takesList) return { usedAs: 'joined' };
  switch (type) {
    case 'condition':
      return { usedAs: 'flag' };
    case 'searched':
      return describeValues('contains', [literal]);
    case 'value':
      return block && describeTagArgument(block);
    case 'equality':
      return describeChoice([literal], operator?.startsWith('!') || hasTextForOthers(block));
    case 'order': {
      const { kind } = classifyValue(literal);
      return { usedAs: kind === 'number' || kind === 'date' ? kind : 'text' };
    }
    default:
      return { usedAs: type };
  }
}

/** Describes the list of a `for`, or a value that a `case` compares. */
function describeTagArgument(block: readonly BranchTag[]): PathUse {
  const [opening, ...others] = block;
  if (opening.name === 'for') return { usedAs: 'loop' };
  return describeChoice(
    others.flatMap(({ literals }) => literals),
    hasTextForOthers(block),
  );
}

/** Whether text is printed for a value that no condition names. The form then offers "Other". */
function hasTextForOthers(block: readonly BranchTag[] | undefined): boolean {
  // Outside a block or in a `for` tag, the comparison is the `a` of `a ? b : c`. There, `c` is the
  // text for all other values.
  if (!block || block[0].name === 'for') return true;
  return block.some(({ name }) => name === 'else' || name === 'unless');
}

function describeChoice(literals: readonly unknown[], hasOther: boolean): PathUse {
  const use = describeValues('choice', literals);
  const areFlags = use.values?.every((value) => typeof value === 'boolean');
  return areFlags ? { usedAs: 'flag' } : use.values ? { ...use, hasOther } : use;
}

/** Makes options of the literals that are not empty. If none is left, the agent types the value. */
function describeValues(usedAs: PathUse['usedAs'], literals: readonly unknown[]): PathUse {
  const values = literals.filter((value) => !isMissing(value));
  return values.length ? { usedAs, values } : { usedAs: 'text' };
}

import { buildGetter } from '../../compile/build-getter';
import { RegisteredPipe, Walk } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { AST, BindingPipe } from '../../syntax/ast';
import { fromStandIn } from '../../syntax/stand-in';
import { Markup } from '../../values/markup';
import { printValue } from '../../values/print-value';
import { AUTHOR, Getter, Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { buildLiteral } from '../expressions/build-literal';
import { firstOrSecond } from '../expressions/forget-gaps';
import { checkArguments } from './check-arguments';
import { unknownPipe } from './pipe-slips';

/** The grammar of `withPipes`: `value | name : argument`, where an argument may be a literal. */
export function pipeRule(node: AST, walk: Walk): Getter | undefined {
  if (!(node instanceof BindingPipe)) return undefined;
  const name = fromStandIn(node.name);
  const pipe = walk.config.pipes.get(name);
  const passesOn = pipe?.isFallback && walk.wantsNumber;
  const getInput = buildPlain(node.exp, {
    ...walk,
    wantsNumber: passesOn || pipe?.input === 'number',
  });
  const getArguments = node.args.map(
    (each: AST) => buildLiteral(each, walk) ?? buildPlain(each, { ...walk, wantsNumber: passesOn }),
  );
  if (!pipe) throw unknownPipe(name, walk.config);
  checkArguments(pipe, node.args, walk);

  if (!pipe.isFallback) return applyPipe(pipe, getInput, getArguments);
  const [getFallback] = getArguments;
  return getFallback ? firstOrSecond(getInput, getFallback, printsSomething) : getInput;
}

/** To a pipe, markup is its plain text. */
function buildPlain(node: AST, walk: Walk): Getter {
  const get = buildGetter(node, walk);
  return (scope) => {
    const value = get(scope);
    return value instanceof Markup ? String(value) : value;
  };
}

function applyPipe(pipe: RegisteredPipe, getInput: Getter, getArguments: Getter[]): Getter {
  return (scope) => {
    const { gaps, settings } = scope;
    const before = gaps?.length ?? 0;
    const input = getInput(scope);
    const inputOrigin = scope.origin;
    const afterInput = gaps?.length ?? 0;
    let hasOwnBlank = false;
    const args = getArguments.map((get, position) => {
      const argument = get(scope);
      hasOwnBlank ||= argument === '' && scope.origin === AUTHOR;
      if (isAbsent(argument) && pipe.needs?.includes(position)) scope.noteGap(scope.origin);
      return argument;
    });

    const result = pipe.transform(settings, input, ...args);
    const isBlankOnPurpose = result === '' && hasOwnBlank;
    if (isAbsent(input) && (isBlankOnPurpose || !isAbsent(result))) {
      // The pipe has put something in the place of a missing value.
      gaps?.splice(before, afterInput - before);
    } else if (isAbsent(result) && !isBlankOnPurpose) {
      const ofArguments = gaps?.splice(afterInput) ?? [];
      scope.noteGap(inputOrigin);
      gaps?.push(...ofArguments);
    }
    scope.origin = isBlankOnPurpose || inputOrigin === AUTHOR ? AUTHOR : undefined;
    return typeof result === 'string' ? withinOutputLimit(result, settings.limits) : result;
  };
}

function printsSomething(value: unknown, { settings }: Scope): boolean {
  return !isBlank(printValue(value, settings));
}

function isAbsent(value: unknown): boolean {
  if (typeof value === 'string') return isBlank(value);
  return value === undefined || value === null || Number.isNaN(value);
}

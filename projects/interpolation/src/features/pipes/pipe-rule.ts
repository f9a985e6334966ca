import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { withinOutputLimit } from '../../errors/limits';
import { AST, BindingPipe } from '../../syntax/ast';
import { fromStandIn } from '../../syntax/stand-in';
import { Markup } from '../../values/markup';
import { AUTHOR, Getter, Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { buildLiteral, readLiteral } from '../expressions/build-literal';
import { firstOrSecond } from '../expressions/forget-gaps';
import { goingTo } from '../expressions/going-to';
import { printReading, toPlainValue, toPrintable } from '../kinds/leave-kinds';
import { readKind } from '../kinds/read-kind';
import { checkArguments } from './check-arguments';
import { readInput } from './pipe-input';
import { unknownPipe } from './pipe-slips';

/** The grammar of `withPipes`: `value | name : argument`, where an argument may be a literal. */
export function pipeRule(node: AST, walk: Walk): Getter | undefined {
  if (!(node instanceof BindingPipe)) return undefined;
  const name = fromStandIn(node.name);
  const pipe = walk.config.pipes.get(name);
  const keepsKinds = !!walk.use && walk.use.as !== 'raw';
  // What `default` chooses goes on to wherever its result goes.
  const onward = keepsKinds ? walk : goingTo('text', walk);
  const walkTo = (kind: RegisteredPipe['input'] | 'time'): Walk =>
    kind === 'any' ? onward : goingTo(kind ?? 'raw', walk);

  for (const argument of node.args) pipe?.readArgument?.(argument);
  const getInput = buildPlain(node.exp, walkTo(showsTime(node, pipe, walk) ? 'time' : pipe?.input));
  const getArguments = node.args.map((each: AST, position) => {
    const inside = walkTo(pipe?.parameters?.[position]?.takes);
    return buildLiteral(each, inside) ?? buildPlain(each, inside);
  });
  if (!pipe) throw unknownPipe(name, walk.config);
  checkArguments(node, pipe, walk);

  const get = (pipe.input === 'any' ? applyDefault : applyPipe)(pipe, getInput, getArguments);
  if (keepsKinds) return get;
  const leaveKinds = walk.use ? toPlainValue : toPrintable;
  return (scope) => leaveKinds(get(scope), scope.settings);
}

/** Whether the time of a pipe's input reaches the text, through this pipe or a later one. */
function showsTime(
  { args }: BindingPipe,
  pipe: RegisteredPipe | undefined,
  { use }: Walk,
): boolean {
  if (pipe?.input !== 'date') return false;
  return (
    use?.as === 'time' || !!pipe.showsTime?.(...args.map((each: AST) => readLiteral(each)?.value))
  );
}

/** To a pipe, markup is its plain text. */
function buildPlain(node: AST, walk: Walk): Getter {
  const get = buildGetter(node, walk);
  return (scope) => {
    const value = get(scope);
    return value instanceof Markup ? String(value) : value;
  };
}

function applyDefault(_: RegisteredPipe, getInput: Getter, [getFallback]: Getter[]): Getter {
  return getFallback ? firstOrSecond(getInput, getFallback, printsSomething) : getInput;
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
      if (gaps && pipe.parameters?.[position]?.isNeeded && isMissing(argument)) {
        scope.noteGap(scope.origin);
      }
      return argument;
    });

    const result = pipe.transform(settings, input, ...args);
    const isBlankOnPurpose = result === '' && hasOwnBlank;
    if (gaps && isMissing(input) && (isBlankOnPurpose || !isMissing(result))) {
      // The pipe has put something in the place of a missing value.
      gaps.splice(before, afterInput - before);
    } else if (gaps && isMissing(result) && !isBlankOnPurpose) {
      const ofArguments = gaps.splice(afterInput);
      // Beside a missing argument, an input that is there is not to blame.
      if (!ofArguments.length || isMissing(input)) scope.noteGap(inputOrigin);
      gaps.push(...ofArguments);
    }
    scope.origin = isBlankOnPurpose || inputOrigin === AUTHOR ? AUTHOR : undefined;
    return typeof result === 'string' ? withinOutputLimit(result, settings.limits) : result;
  };
}

function printsSomething(value: unknown, { settings }: Scope): boolean {
  return !isBlank(printReading(readInput(value), settings));
}

function isMissing(value: unknown): boolean {
  return readKind(value).kind === 'missing';
}

import { Markup } from './markup';
import { sizeOf } from './read-property';
import { Origin, Scope } from './scope';
import { Turn } from './turn';
import { Use } from './use';

export const ITEMS_PER_STEP = 100;
const CHARACTERS_PER_STEP = 10_000;

/** Passes on a value that was read at a path, and leaves that path in the scope as its origin. */
export function foundAt(scope: Scope, path: Origin, value: unknown, use: Use | undefined): unknown {
  const answer = path ? scope.settings.answer?.(scope, path, value, use) : undefined;
  scope.origin = answer ? answer.origin : path;
  const found = answer ? answer.value : value;
  if (use && scope.context instanceof Turn) scope.steps += stepsToScan(found, use);
  return use && found instanceof Markup && found.toOperand ? found.toOperand(scope) : found;
}

/** Comparing, searching or joining a value goes through all of it, which adds up inside a loop. */
function stepsToScan(value: unknown, { as }: Use): number {
  if (as !== 'text' && as !== 'equality' && as !== 'order') return 0;
  return Math.floor(
    typeof value === 'string'
      ? value.length / CHARACTERS_PER_STEP
      : (sizeOf(value) ?? 0) / ITEMS_PER_STEP,
  );
}

import { Markup } from './markup';
import { Origin, Scope } from './scope';
import { Use } from './use';

/** Passes on a value that was read at a path, and leaves that path in the scope as its origin. */
export function foundAt(scope: Scope, path: Origin, value: unknown, use: Use | undefined): unknown {
  const answer = path ? scope.settings.answer?.(scope, path, value, use) : undefined;
  scope.origin = answer ? answer.origin : path;
  const found = answer ? answer.value : value;
  return use && found instanceof Markup && found.toOperand ? found.toOperand(scope) : found;
}

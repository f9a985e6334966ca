import { BoundSnippet, LoopScope } from '../compile/bind-snippet';
import { CheckContext } from '../compile/check-rule';
import { LruCache } from '../compile/lru-cache';
import { KnownPaths } from '../names/known-paths';
import { Variables } from '../names/variables';

const MAX_CACHED_SCOPES = 20;

/** An editor checks the same loops after every keystroke, so their paths are kept. */
const caches = new WeakMap<Variables, LruCache<KnownPaths>>();

/** Creates the function that gives the paths which can be read inside each loop of a snippet. */
export function createPathLookup({ variables, config }: BoundSnippet): CheckContext['pathsIn'] {
  const { blocks } = config;
  if (!variables || !blocks) return () => variables;
  const cache = caches.get(variables) ?? new LruCache<KnownPaths>(MAX_CACHED_SCOPES, Infinity);
  caches.set(variables, cache);
  return (loop) =>
    cache.get(
      describeLoops(loop),
      () => new KnownPaths(blocks.expandVariables(variables.paths, loop)),
    );
}

/** Loops with the same variables and lists have the same paths. */
function describeLoops(loop: LoopScope | undefined): string {
  return loop ? `${describeLoops(loop.outer)} ${loop.variable}:${loop.listPath ?? ''}` : '';
}

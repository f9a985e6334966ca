// The reads that `withExpressions` adds to plain paths: `a?.b`, `(a || b).c` and `a[key]`.

import { GetterBuilder } from '../../compile/getter-builder';
import { Unreadable } from '../../kinds/unreadable';
import { formatKey } from '../../names/path';
import { Getter } from '../../render/scope';
import { ExpectedType, TracedValue, Tracer, toTraced, valueOf } from '../../render/tracing';
import { AST, ImplicitReceiver, KeyedRead, SafeKeyedRead, splitNamedReads } from '../../syntax/ast';
import { buildOperandPath, prepareOperand, readOperand } from './operands';

/** Builds `owner.a?.b`, where the owner is the context or any other expression. */
export function buildNamedRead(node: AST, builder: GetterBuilder): Getter {
  const { owner, names } = splitNamedReads(node);
  if (owner instanceof ImplicitReceiver) return buildOperandPath(names, builder);

  const getOwner = expectingRaw(builder).build(owner);
  const { expected, config } = builder;
  const pathEnding = `.${names.join('.')}`;
  return (scope) => {
    const ownerResult = getOwner(scope);
    let value = valueOf(ownerResult);
    for (const name of names) value = readOperand(value, name, config, expected, scope);
    const { tracer } = scope;
    const result = tracer
      ? traceRead(value, toTraced(ownerResult), pathEnding, tracer, expected)
      : value;
    return prepareOperand(result, expected, scope);
  };
}

/** Builds `owner[key]`. `toNames` gives the property names to try for a key. */
export function buildKeyedRead(
  node: KeyedRead | SafeKeyedRead,
  builder: GetterBuilder,
  toNames: (key: unknown) => string[],
): Getter {
  const getOwner = expectingRaw(builder).build(node.receiver);
  const getKey = expectingRaw(builder).build(node.key);
  const { expected, config } = builder;
  return (scope) => {
    const { tracer } = scope;
    const [ownerResult, keyResult] = [getOwner(scope), getKey(scope)];
    const key = valueOf(keyResult);
    const names = key instanceof Unreadable ? [] : toNames(key);
    const found = names.map((name) =>
      readOperand(valueOf(ownerResult), name, config, expected, scope),
    );
    const value = key instanceof Unreadable ? key : found.find((each) => each !== undefined);
    if (!tracer) return prepareOperand(value, expected, scope);

    const [owner, tracedKey] = [toTraced(ownerResult), toTraced(keyResult)];
    const missingPaths = [...owner.missingPaths, ...tracedKey.missingPaths];
    // If there is no key, the key is what is missing, and not something in the owner.
    const hasKey = names.length > 0 && key !== undefined && key !== null && key !== '';
    const ownerWithKey = new TracedValue(owner.value, owner.origin, missingPaths);
    const result = hasKey
      ? traceRead(value, ownerWithKey, toSegment(names[names.length - 1]), tracer, expected)
      : new TracedValue(value, tracedKey.origin, missingPaths);
    return prepareOperand(result, expected, scope);
  };
}

/** In `a[b] > 1`, only the result has to be a number. `a` and `b` are taken as they are. */
function expectingRaw(builder: GetterBuilder): GetterBuilder {
  return builder.withExpectedType({ ...builder.expected, type: 'raw' });
}

/** Traces a value that was read from an owner. It has a path only if the owner has one. */
function traceRead(
  value: unknown,
  owner: TracedValue,
  pathEnding: string,
  tracer: Tracer,
  expected: ExpectedType | undefined,
): TracedValue {
  if (typeof owner.origin !== 'string')
    return new TracedValue(value, undefined, owner.missingPaths);
  const traced = tracer.trace(value, owner.origin + pathEnding, expected);
  return new TracedValue(traced.value, traced.origin, owner.missingPaths);
}

function toSegment(key: string): string {
  return /^\d+$/.test(key) ? `[${key}]` : formatKey(key);
}

// A path, such as `order.items[2].name`, is a string in the public API. Its segments are `.order`,
// `.items`, `[2]` and `.name`. The segment `[]` stands for any item of a list, and `a['b']` has the
// same segments as `a.b`.

import { AST, ImplicitReceiver, getLiteral, isKeyedRead, splitNamedReads } from '../syntax/ast';
import { RESERVED_WORD } from '../syntax/encode-expression';
import { toLiteralSource } from '../syntax/quotes';

/** Matches a quoted key, anything else in brackets, or a name. */
const SEGMENT = /\[\s*['"‘“](.*?)['"’”]\s*\]|(\[[^\]]*\])|((?:(?!\?\.)[^.[])+)/g;
const NAME = /^[\p{IDS}$_][\p{IDC}$]*$/u;

/** The paths under `ask` are questions, which the agent answers. */
export const QUESTION_PREFIX = 'ask.';

/** `order['items'][2].name` gives `.order`, `.items`, `[2]` and `.name`. */
export function splitPath(path: string): string[] {
  return [...path.matchAll(SEGMENT)].map(([, key, item, name]) => item ?? `.${key ?? name}`);
}

/** Joins segments in snippet syntax: `.custom` and `.due-date` give `custom['due-date']`. */
export function joinPath(segments: readonly string[]): string {
  return segments
    .map((segment, index) => {
      const name = segment.slice(1);
      if (segment.startsWith('[')) return segment;
      if (!index) return name;
      return isName(name) ? segment : `[${toLiteralSource(name)}]`;
    })
    .join('');
}

/** Returns `item.tags[0]` for the AST of that path, or `undefined` if the node is no fixed path. */
export function getPathOfNode(node: AST): string | undefined {
  const { owner, names } = splitNamedReads(node);
  if (owner instanceof ImplicitReceiver) return names.join('.');
  if (!isKeyedRead(owner)) return undefined;
  const [start, key] = [getPathOfNode(owner.receiver), getLiteral(owner.key)?.value];
  const segment = typeof key === 'number' ? `[${key}]` : key && `.${key}`;
  return start && segment ? [start + segment, ...names].join('.') : undefined;
}

/** Returns the key that a segment reads: `name` for `.name`, and `2` for `[2]`. */
export function getKey(segment: string): string {
  return segment.slice(1, segment.startsWith('[') ? -1 : undefined);
}

/** Returns what to add to a path to read a key: `.name` or `['order-id']`. */
export function formatKey(key: string): string {
  return isName(key) ? `.${key}` : `['${key}']`;
}

/** Returns `order` for `order.items[].name`. */
export function getRootName(path: string): string {
  return path.split(/[.[]/, 1)[0];
}

/** `item.name` with the start `items[2]` gives `items[2].name`. */
export function replaceRootName(path: string, start: string): string {
  return start + path.slice(getRootName(path).length);
}

/** Returns `order.items` for `order.items[].name`. A path without `[]` stays as it is. */
export function getPathBeforeItem(path: string): string {
  return path.split('[]', 1)[0];
}

/** Returns a path that can be read without a loop: `items[].name` gives `items[0].name`. */
export function toFirstItemPath(path: string): string {
  return path.replaceAll('[]', '[0]');
}

/** Returns a path as `variables` writes it: `items[2].name` and `items.first.name` give `items[].name`. */
export function toAnyItemPath(path: string): string {
  return path.replace(/\[\d+\]|\.(?:first|last)(?=[.[]|$)/g, '[]');
}

/** Whether a word can follow a dot in a path. */
export function isName(word: string): boolean {
  return NAME.test(word);
}

/** Whether a path can start with a name. `true` and `if` are words of the grammar. */
export function isRootName(name: string): boolean {
  return isName(name) && !RESERVED_WORD.test(name);
}

/** Whether a snippet can read this path as it is. `items[].name` needs a loop. */
export function isReadableWithoutLoop(path: string): boolean {
  const segments = splitPath(path);
  return isRootName(segments[0]?.slice(1) ?? '') && !segments.includes('[]');
}

/** Whether a snippet asks the agent for this path on purpose, as it does for `ask.refundAmount`. */
export function isQuestionPath(path: string): boolean {
  return /^ask[.[]/.test(path);
}

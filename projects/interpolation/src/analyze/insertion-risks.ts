// Finds what the picker warns of before an insertion. Only the editor parts use this.

import { Binding } from '../compile/feature-api';
import { InterpolationOptions, getEscapeMode, toSnippetText } from '../compile/service-config';
import { InterpolationService } from '../interpolation.service';
import { toContextPath } from '../names/local-scope';
import { QUESTION_PREFIX, getRootName } from '../names/path';
import { AST, Conditional, ImplicitReceiver, getChildren, isNamedRead } from '../syntax/ast';

/** Captures the name of a tag. An editor may have put HTML before the name. */
const TAG_NAME = /^\{%-?(?:\s|&nbsp;|<[^<>]*>)*(\w+)/;

/**
 * Whether a condition or loop of a valid snippet reads the context. All branches count, because
 * an answer in the form can lead to any of them.
 */
export function hasConditionOnContext(
  service: InterpolationService,
  text: string,
  options: InterpolationOptions | undefined,
): boolean {
  const { binder } = service;
  const { bindings } = binder.bind(
    toSnippetText(text, binder.config),
    getEscapeMode(options, binder.config),
    {},
  );
  return [...bindings.values()]
    .flatMap(getTestedPaths)
    .some((path) => `${getRootName(path)}.` !== QUESTION_PREFIX);
}

/** Whether a service without `withBlocks` would print an opening tag and its end tag as text. */
export function printsTags(
  service: InterpolationService,
  text: string,
  options: InterpolationOptions | undefined,
): boolean {
  if (service.binder.config.blocks) return false;
  // `check` reports each tag that is outside code.
  const names = service
    .check(text, { escape: options?.escape })
    .flatMap(({ start, end }) => TAG_NAME.exec(String(text).slice(start, end))?.[1] ?? []);
  return names.some((name, index) => names.includes(`end${name}`, index));
}

/** Returns the paths in a tag, or before a `?` in a placeholder, as seen from the context. */
function getTestedPaths({ node, placeholder, expressions, locals }: Binding): readonly string[] {
  if (node.type === 'tag') return placeholder.paths;
  return expressions
    .flatMap(({ parsed }) => (parsed ? getTestedNames(parsed.ast, false) : []))
    .flatMap((name) => toContextPath(name, locals) ?? []);
}

/** Returns the first name of each path before a `?`: `order` for `order.paid ? a : b`. */
function getTestedNames(node: AST, isTested: boolean): string[] {
  if (isNamedRead(node) && node.receiver instanceof ImplicitReceiver)
    return isTested ? [node.name] : [];
  return getChildren(node).flatMap((child) =>
    getTestedNames(child, isTested || (node instanceof Conditional && child === node.condition)),
  );
}

import { AST, Interpolation, Lexer, ParseSourceSpan, Parser } from '@angular/compiler';
import { InjectionToken, inject } from '@angular/core';

export type { Parser };

/** Angular's expression parser. */
export const PARSER = new InjectionToken<Parser>('expression parser', { factory: createParser });

/** The injected parser. A bare injector, as in a server script, has no root to provide one. */
export function injectParser(): Parser {
  return inject(PARSER, { optional: true }) ?? createParser();
}

function createParser(): Parser {
  return new Parser(new Lexer());
}

/** The parser wants a location for its own messages, which nobody reads. */
const NOWHERE = { start: '' } as unknown as ParseSourceSpan;

/** The text that each tree was parsed from. A node has only its offsets in that text. */
const SOURCES = /* @__PURE__ */ new WeakMap<AST, string>();

/** Angular's tree for one expression, or `undefined` if it does not parse. */
export function parseWithAngular(parser: Parser, code: string): AST | undefined {
  const source = `{{${code}}}`;
  const result = parser.parseInterpolation(source, NOWHERE, 0, null);
  // Beside errors the tree still looks valid: `a b` gives the one for `a`.
  const tree = result?.errors.length ? undefined : (result?.ast as Interpolation)?.expressions[0];
  if (tree) SOURCES.set(tree, source);
  return tree;
}

/** The text that a node of a tree was parsed from, such as `007` for the number 7. */
export function getSourceText({ sourceSpan }: AST, tree: AST): string {
  return SOURCES.get(tree)?.slice(sourceSpan.start, sourceSpan.end) ?? '';
}

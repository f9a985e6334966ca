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

/** Angular's AST for a text that holds one `{{ expression }}`, or `undefined` if it does not parse. */
export function parseInterpolation(parser: Parser, text: string): AST | undefined {
  const result = parser.parseInterpolation(text, NOWHERE, 0, null);
  // Even with errors the AST looks valid: `a b` gives the AST of `a`.
  if (!result || result.errors.length) return undefined;
  return result.ast instanceof Interpolation ? result.ast.expressions[0] : undefined;
}

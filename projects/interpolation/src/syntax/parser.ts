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

/** Angular's tree for one expression, or `undefined` if it does not parse. */
export function parseWithAngular(parser: Parser, code: string): AST | undefined {
  const result = parser.parseInterpolation(`{{${code}}}`, NOWHERE, 0, null);
  // Beside errors the tree still looks valid: `a b` gives the one for `a`.
  return result?.errors.length ? undefined : (result?.ast as Interpolation)?.expressions[0];
}

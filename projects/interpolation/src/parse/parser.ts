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

const GIVE_UP = Symbol();

/** Angular's tree for one expression, or `undefined` if it does not parse. */
export function parseWithAngular(parser: Parser, code: string): AST | undefined {
  // The parser reads on after an error and makes an `Error` of every further one, which for a long
  // expression takes milliseconds. It asks for the location once for each error and once at the
  // end, so a second question means that there was an error, and is the moment to stop it.
  let questions = 0;
  const toString = (): string => {
    if (questions++) throw GIVE_UP;
    return '';
  };
  try {
    const location = { start: { toString } } as ParseSourceSpan;
    const result = parser.parseInterpolation(`{{${code}}}`, location, 0, null);
    // Beside errors the tree still looks valid: `a b` gives the one for `a`.
    return result?.errors.length ? undefined : (result?.ast as Interpolation)?.expressions[0];
  } catch (error) {
    if (error === GIVE_UP) return undefined;
    throw error;
  }
}

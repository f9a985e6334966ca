import { Lexer, Parser } from '@angular/compiler';
import { InjectionToken, inject } from '@angular/core';

/** Angular's expression parser. It is a token so that specs can watch its calls. */
export const PARSER = new InjectionToken<Parser>('expression parser', { factory: createParser });

/** Injects the parser. A bare injector, as in a server script, has no root to provide one. */
export function injectParser(): Parser {
  return inject(PARSER, { optional: true }) ?? createParser();
}

function createParser(): Parser {
  return new Parser(new Lexer());
}

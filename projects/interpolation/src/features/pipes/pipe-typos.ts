import { ServiceConfig } from '../../compile/feature-api';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { DiagnosticError } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { NearMiss, findNearest } from '../../names/find-nearest';
import { mapOutsideStrings } from '../../syntax/quotes';

type Pipes = ReadonlyMap<string, RegisteredPipe>;

const PIPE_NAME = /((?<!\|)\|\s*)(\w+)/g;
const WITHOUT_COLON = /(\|\s*\w+)\s+$/g;
/** `join` with a separator that means a list in words. With `' / '`, the author wants something else. */
const JOIN = /(\|\s*)join\s*:\s*(['"])(?:, ?| and )\2/;
const PIPE_WITH_PARENTHESES = /(\|\s*\w+)\s*\((.*)\)$/;
/** What other tools call the library's pipes. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  upcase: 'uppercase',
  upper: 'uppercase',
  downcase: 'lowercase',
  lower: 'lowercase',
  capitalize: 'titlecase',
  join: 'list',
  fallback: 'default',
  money: 'currency',
  pluralize: 'plural',
};

export function unknownPipe(name: string, pipes: Pipes): DiagnosticError {
  const nearest = findIntendedPipe(name, pipes);
  const known = [...pipes.keys()];
  const others = known.length ? msg`Use one of: ${known.join(', ')}.` : msg`Remove it.`;
  const remedy = nearest ? msg`Did you mean "${nearest.name}"?` : others;
  return new DiagnosticError('unknown-pipe', msg`There is no pipe "${name}". ${remedy}`);
}

/** Guesses at what a rejected expression with pipes was meant to be. */
export function suggestPipeFixes(expression: string, config: ServiceConfig): string[] {
  const respellName = (typed: string, bar: string, name: string): string => {
    const nearest = config.pipes.has(name) ? undefined : findIntendedPipe(name, config.pipes);
    return nearest?.isCertain ? bar + nearest.name : typed;
  };
  return [
    // `list` needs no separator.
    expression.replace(JOIN, '$1list'),
    mapOutsideStrings(expression, (code) => code.replace(WITHOUT_COLON, '$1:')),
    mapOutsideStrings(expression, (code) => code.replace(PIPE_NAME, respellName)),
    expression.replace(PIPE_WITH_PARENTHESES, '$1:$2'),
    // Liquid puts commas between the arguments.
    mapOutsideStrings(expression, (code) => code.replace(/^\s*,\s*$/, ':')),
  ];
}

function findIntendedPipe(name: string, pipes: Pipes): NearMiss | undefined {
  const ours = Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : '';
  if (!pipes.has(ours)) return findNearest(name, [...pipes.keys()]);
  // `capitalize` changes only the first word, and `titlecase` every word.
  return { name: ours, isCertain: name !== 'capitalize' };
}

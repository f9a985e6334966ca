import { findNearest } from '../../check/find-nearest';
import { InterpolationConfig } from '../../compile/interpolation-config';
import { Refusal } from '../../errors/refusal';
import { mapCode } from '../../syntax/quotes';

const PIPE_NAME = /((?<!\|)\|\s*)(\w+)/g;
const WITHOUT_COLON = /(\|\s*\w+)\s+$/g;
const CALLED = /(\|\s*\w+)\s*\((.*)\)$/;

export function unknownPipe(name: string, config: InterpolationConfig): Refusal {
  const nearest = findMeant(name, config);
  const known = [...config.pipes.keys()];
  const others = known.length ? `Use one of: ${known.join(', ')}.` : 'Remove it.';
  const remedy = nearest ? `Did you mean "${nearest}"?` : others;
  return new Refusal('unknown-pipe', `There is no pipe "${name}". ${remedy}`);
}

/** Guesses at what a refused expression with pipes was meant to be. */
export function repairPipes(expression: string, config: InterpolationConfig): string[] {
  const respellName = (_: string, bar: string, name: string): string =>
    bar + (config.pipes.has(name) ? name : (findMeant(name, config) ?? name));
  return [
    mapCode(expression, (code) => code.replace(WITHOUT_COLON, '$1:')),
    mapCode(expression, (code) => code.replace(PIPE_NAME, respellName)),
    expression.replace(CALLED, '$1:$2'),
  ];
}

function findMeant(name: string, { pipes }: InterpolationConfig): string | undefined {
  return findNearest(name, [...pipes.keys()]);
}

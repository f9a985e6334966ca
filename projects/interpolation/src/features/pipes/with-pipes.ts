import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { DestroyRef, Injector, PipeTransform, Type, inject } from '@angular/core';
import { InterpolationFeature } from '../../compile/feature-api';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { pipeTypeRule } from '../../described/type-rules';
import { recordOperandRule } from '../expressions/record-rule';
import { allowStrings } from '../expressions/strings';
import { expressionWalkerRule } from '../expressions/walk-expressions';
import { pipeExtension } from './build-pipe';
import { pipeArgumentsRule } from './check-arguments';
import { printingBareDates } from './dates/print-bare-date';
import { doubledSignRule } from './doubled-sign-rule';
import { joinedNumbersRule } from './joined-numbers-rule';
import { leftoverPipeRule } from './leftover-pipes';
import { LibraryPipe } from './library-pipe';
import { suggestPipeFixes } from './pipe-typos';
import { swallowedOperatorRule } from './swallowed-operators';

const PIPE_RULES = [
  expressionWalkerRule,
  swallowedOperatorRule,
  pipeArgumentsRule,
  pipeTypeRule,
  recordOperandRule,
  joinedNumbersRule,
  doubledSignRule,
  leftoverPipeRule,
];

/** A pipe: an Angular pipe class, or a function of the value and the arguments. */
export type SnippetPipe =
  | Type<PipeTransform>
  // Written as a method, so that a function may declare narrower parameters.
  | { transform(value: unknown, ...args: unknown[]): unknown }['transform'];

/**
 * Allows `path | name : argument` for the given pipes, and no others. A pipe class is created in
 * the service's injector when a snippet first uses it.
 *
 * @example
 * provideInterpolation(withPipes({ ...standardPipes, initials: InitialsPipe }));
 */
export function withPipes(pipes: Readonly<Record<string, SnippetPipe>>): InterpolationFeature {
  const entries = Object.entries(pipes);
  for (const [name, pipe] of entries) {
    if (typeof pipe !== 'function') {
      throw new TypeError(`withPipes needs a function or a pipe class for "${name}".`);
    }
  }
  return {
    ɵname: 'withPipes',
    configure(config) {
      const { extensions } = config.grammar;
      if (!extensions.includes(pipeExtension)) extensions.push(pipeExtension);
      for (const rule of PIPE_RULES) config.checkRules.add(rule);
      config.repairs.add(suggestPipeFixes);
      allowStrings(config);
      // A date without a pipe is then in the zone of the `date` pipe.
      config.defaults.timeZone = inject(DATE_PIPE_DEFAULT_OPTIONS, { optional: true })?.timezone;
      config.printDate = printingBareDates(config.pipes);
      for (const [name, pipe] of entries) config.pipes.set(name.normalize(), register(pipe));
    },
  };
}

function register(pipe: SnippetPipe): RegisteredPipe {
  if (pipe.prototype instanceof LibraryPipe) return new (pipe as Type<LibraryPipe>)();
  const transform = isClass(pipe) ? createLazily(pipe) : pipe;
  return { transform: (_, value, ...args) => transform(value, ...args) };
}

function isClass(pipe: SnippetPipe): pipe is Type<PipeTransform> {
  return 'ɵpipe' in pipe || typeof pipe.prototype?.transform === 'function';
}

/** Late creation lets a pipe inject the `InterpolationService` that it belongs to. */
function createLazily(type: Type<PipeTransform>): PipeTransform['transform'] {
  const injector = Injector.create({ providers: [type], parent: inject(Injector) });
  inject(DestroyRef).onDestroy(() => injector.destroy());
  let instance: PipeTransform | undefined;
  return (value, ...args) => (instance ??= injector.get(type)).transform(value, ...args);
}

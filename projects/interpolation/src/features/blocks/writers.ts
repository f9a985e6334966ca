import { DiagnosticError } from '../../errors/diagnostic';
import { InterpolationPlaceholder } from '../../render/parts';
import { PartFunction, Scope, joinParts } from '../../render/scope';
import {
  BranchChoices,
  Origin,
  TracedValue,
  Tracer,
  toTraced,
  valueOf,
} from '../../render/tracing';
import { LoopFrame } from '../../values/loop-frame';
import { readList } from '../../values/read-property';
import { refuse } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
import { CompiledTag } from './compile-tag';
import { ListTags } from './tags/tag';

/** A tag, and what stands between it and the next tag of its block. */
export interface Section {
  readonly tag: CompiledTag;
  readonly source: InterpolationPlaceholder;
  readonly body: Body;
  readonly list?: ListTags;
}

/** Parts that are rendered together, and the steps that this takes. */
export class Body {
  readonly parts: PartFunction[] = [];
  steps = 0;

  constructor(private readonly source?: InterpolationPlaceholder) {}

  render(scope: Scope, extraSteps = 0, source = this.source): string {
    const { maxSteps = Infinity } = scope.options.config;
    if (scope.state.addSteps(this.steps + extraSteps) > maxSteps) {
      const message = `The snippet takes too many steps (maxSteps is ${maxSteps}). Use fewer loops, or shorter lists.`;
      scope.state.addError(new DiagnosticError('limit', message), source);
    }
    return joinParts(this.parts, scope);
  }
}

/** `if`, `unless` and `case`: renders the first section that is taken. */
export function buildChoice(
  sections: readonly Section[],
  branches: BranchChoices,
  subject?: Section,
): PartFunction {
  return (scope) => {
    const start = subject?.body.render(scope) ?? '';
    const { tracer } = scope;
    const inCondition: Scope = tracer
      ? {
          ...scope,
          root: scope.root ?? scope,
          tracer: {
            ...tracer,
            trace: (value, path, expected) =>
              tracer.trace(value, path, expected && { ...expected, branches }),
          },
        }
      : scope;
    let current = subject;
    let taken: Section | undefined;
    try {
      const value = subject && valueOf(subject.tag.get(inCondition));
      taken = sections.find((section) => {
        scope.state.addTag((current = section).source);
        return section.tag.isTaken?.(inCondition, value);
      });
    } catch (error) {
      scope.state.addError(error, current?.source);
    }
    return start + (taken?.body.render(scope) ?? '');
  };
}

/** `for`: renders its body for each item, or else the section for an empty list. */
export function buildLoop(
  name: string,
  each: Section,
  otherwise: Section | undefined,
): PartFunction {
  return (scope) => {
    const { state, tracer } = scope;
    let list: TracedValue;
    let items: readonly unknown[];
    try {
      list = toTraced(each.tag.get(scope));
      items = toItems(list.value);
    } catch (error) {
      state.addError(error, each.source);
      return '';
    }
    state.addTag(each.source);
    if (!items.length) return otherwise?.body.render(scope, 0, each.source) ?? '';
    const frame = new LoopFrame(scope.context, name, items);
    const inLoop = {
      ...scope,
      root: scope.root ?? scope,
      context: frame,
      tracer: tracer && traceItems(tracer, frame, list.origin),
    };
    let text = each.list ? state.addText(each.list.opening) : '';
    for (; frame.index < items.length; frame.index++) {
      state.addTag(each.source);
      text += each.body.render(inLoop, 1);
    }
    return each.list ? text + state.addText(each.list.closing) : text;
  };
}

function toItems(value: unknown): readonly unknown[] {
  const items = readList(value);
  if (items) return items;
  const reading = readKind(value);
  const remedy = 'That is not a list. Loop over one, such as order.items.';
  return reading.kind === 'missing' ? [] : refuse('A loop cannot take', reading, remedy);
}

function traceItems(outer: Tracer, frame: LoopFrame, list: Origin): Tracer {
  return {
    ...outer,
    toFullPath(path) {
      if (path.split('.', 1)[0] !== frame.variable) return outer.toFullPath(path);
      return typeof list === 'string'
        ? `${list}[${frame.index}]${path.slice(frame.variable.length)}`
        : path;
    },
  };
}

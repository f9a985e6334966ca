import { withinOutputLimit } from '../errors/limits';
import { GuardedUrl } from '../escaping/layout';
import { Placeholder } from '../syntax/placeholder';
import { Origin } from '../values/scope';
import { CompiledExpression } from './compiled-expression';
import { InterpolationPlaceholder } from './parts';
import { Reply, Writer } from './reply';

/** A placeholder in a compiled snippet: a part function, and the escaping for its place. */
export class Slot implements Writer {
  readonly #start: number;
  readonly #end: number;
  readonly #escape: Placeholder['escape'];
  readonly #takesMarkup: boolean;
  #described: InterpolationPlaceholder | undefined;

  constructor(
    private readonly compiled: CompiledExpression,
    { start, end, escape, place }: Placeholder,
  ) {
    this.#start = start;
    this.#end = end;
    this.#escape = escape;
    this.#takesMarkup = place?.kind === 'text';
  }

  /** What users are told of it. It is frozen, since the cache shares it. */
  get placeholder(): InterpolationPlaceholder {
    const { expression, paths } = this.compiled;
    return (this.#described ??= Object.freeze({
      expression,
      paths: Object.freeze(paths),
      start: this.#start,
      end: this.#end,
    }));
  }

  write(reply: Reply): string {
    return reply.addValue(this.fill(reply), this, takeGaps(reply));
  }

  /** Runs the part function. If that fails the reply goes on, so that one error holds all. */
  fill(reply: Reply): string {
    reply.current = this;
    try {
      let text = this.compiled.part(reply.scope);
      if (typeof text !== 'string') {
        text = text.write(reply.scope, this.#takesMarkup);
        if (this.#takesMarkup) return text;
      }
      return this.#escape ? this.#escape(text) : text;
    } catch (error) {
      reply.recover(error);
      return '';
    }
  }
}

/** The slots of one URL, which are filled together. */
export class UrlSlots implements Writer {
  constructor(
    private readonly url: GuardedUrl,
    private readonly slots: readonly Slot[],
  ) {}

  write(reply: Reply): string {
    let all = '';
    const filled = this.slots.map((slot) => {
      const text = slot.fill(reply);
      all = withinOutputLimit(all + text, reply.scope.settings.limits);
      return { text, gaps: takeGaps(reply) };
    });
    const { texts, values } = this.url.finish(filled.map(({ text }) => text));
    return this.slots.reduce(
      (text, slot, index) =>
        text +
        reply.addValue(values[index], slot, filled[index].gaps) +
        reply.addText(texts[index + 1]),
      reply.addText(texts[0]),
    );
  }
}

function takeGaps({ scope }: Reply): Origin[] | undefined {
  return scope.gaps?.splice(0);
}

import { withinOutputLimit } from '../errors/limits';
import { GuardedUrl } from '../escaping/layout';
import { Placeholder } from '../syntax/placeholder';
import { Insertion, Markup, Stretch } from '../values/markup';
import { Origin, Scope } from '../values/scope';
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
    private readonly mode: string,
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
    const filled = this.fill(reply);
    const gaps = takeGaps(reply);
    if (typeof filled === 'string') return reply.addValue(filled, this, gaps);
    if (filled.stretches) return this.writeStretches(filled.stretches, reply);
    return reply.addValue(filled.text, this, gaps);
  }

  /** Runs the part function. If that fails the reply goes on, so that one error holds all. */
  fill(reply: Reply): string | Insertion {
    const { scope } = reply;
    reply.current = this;
    try {
      const text = this.compiled.part(scope);
      return typeof text === 'string' ? this.escape(text, scope) : this.insert(text, scope);
    } catch (error) {
      reply.recover(error);
      return '';
    }
  }

  private insert(markup: Markup, scope: Scope): Insertion {
    const escape = (value: string): string => this.escape(value, scope);
    return markup.insert(scope, { mode: this.mode, takesMarkup: this.#takesMarkup, escape });
  }

  private writeStretches(stretches: readonly Stretch[], reply: Reply): string {
    return stretches.reduce((all, { text, gaps, expression }) => {
      if (expression === undefined) return all + reply.addText(text);
      const source = { placeholder: { ...this.placeholder, expression } };
      // A gap may have no path, as after a division by zero.
      return all + reply.addValue(text, source, gaps && [...gaps, undefined]);
    }, '');
  }

  private escape(value: string, { settings: { escapeValue } }: Scope): string {
    const text = this.#escape ? this.#escape(value) : value;
    if (!escapeValue) return text;
    const escaped: unknown = escapeValue(text);
    if (typeof escaped === 'string') return escaped;
    throw new Error("The app's escapeValue must give a string.");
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
      const value = slot.fill(reply);
      const { text, isAsIs } = typeof value === 'string' ? { text: value, isAsIs: false } : value;
      all = withinOutputLimit(all + text, reply.scope.settings.limits);
      return { text, isAsIs, gaps: takeGaps(reply) };
    });
    const { texts, values } = this.url.finish(filled);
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

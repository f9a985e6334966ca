import { Piece, Reply, Source, Writer } from '../../compile/reply';
import { DiagnosticError } from '../../errors/diagnostic';
import { readList } from '../../values/read-property';
import { Scope } from '../../values/scope';
import { Turn } from '../../values/turn';
import { Branches } from '../../values/use';
import { refuse } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
import { CompiledTag } from './compile-tag';
import { ListTags } from './tags/tag';

/** A tag, and what stands between it and the next tag of its block. */
export interface Section {
  readonly tag: CompiledTag;
  readonly source: Source;
  readonly body: Body;
  readonly list?: ListTags;
}

const FIRST_NAME = /^[^.[]*/;

/** Pieces that are written together, and the steps that this takes. */
export class Body implements Writer {
  readonly pieces: Piece[] = [];
  steps = 0;

  constructor(private readonly maxSteps: number) {}

  write(reply: Reply, extraSteps = 0): string {
    reply.scope.steps += this.steps + extraSteps;
    if (reply.scope.steps > this.maxSteps) {
      const message = `The snippet takes too many steps (maxSteps is ${this.maxSteps}). Use fewer loops, or shorter lists.`;
      throw new DiagnosticError('limit', message);
    }
    return reply.write(this.pieces);
  }
}

/** `if`, `unless` and `case`: writes the first section that is taken. */
export class Choice implements Writer {
  constructor(
    private readonly sections: readonly Section[],
    private readonly branches: Branches,
    /** The `case` tag. */
    private readonly subject?: Section,
  ) {}

  write(reply: Reply): string {
    const { scope } = reply;
    const start = this.subject?.body.write(reply) ?? '';
    let taken: Section | undefined;
    scope.branches = this.branches;
    try {
      const subject = this.subject && readValue(this.subject, reply);
      taken = this.sections.find(({ tag, source }) => {
        reply.current = source;
        return tag.isTaken?.(scope, subject);
      });
    } catch (error) {
      reply.recover(error);
    }
    scope.branches = undefined;
    scope.gaps?.splice(0);
    return start + (taken?.body.write(reply) ?? '');
  }
}

/** `for`: writes its body for each item, or else the section for an empty list. */
export class Loop implements Writer {
  constructor(
    private readonly name: string,
    private readonly each: Section,
    private readonly otherwise: Section | undefined,
  ) {}

  write(reply: Reply): string {
    let items: readonly unknown[];
    try {
      items = toItems(readValue(this.each, reply));
    } catch (error) {
      reply.recover(error);
      return '';
    }
    return items.length ? this.writeTurns(items, reply) : (this.otherwise?.body.write(reply) ?? '');
  }

  private writeTurns(items: readonly unknown[], reply: Reply): string {
    const { scope } = reply;
    const { context, spell } = scope;
    const turn = new Turn(context, this.name, items);
    scope.spell = spellingItems(turn, scope);
    scope.context = turn;
    const { list } = this.each;
    let text = list ? reply.addText(list.opening) : '';
    for (; turn.index < items.length; turn.index++) {
      reply.current = this.each.source;
      text += this.each.body.write(reply, 1);
    }
    scope.context = context;
    scope.spell = spell;
    return list ? text + reply.addText(list.closing) : text;
  }
}

function readValue({ tag, source }: Section, reply: Reply): unknown {
  reply.current = source;
  const value = tag.get(reply.scope);
  reply.scope.gaps?.splice(0);
  return value;
}

function toItems(value: unknown): readonly unknown[] {
  const items = readList(value);
  if (items) return items;
  const reading = readKind(value);
  const remedy = 'That is not a list. Loop over one, such as order.items.';
  return reading.kind === 'missing' ? [] : refuse('A loop cannot take', reading, remedy);
}

/** Spells `item.name` as `order.items[2].name`. The scope's origin is still that of the list. */
function spellingItems(turn: Turn, { origin, spell }: Scope): Scope['spell'] {
  return (path) => {
    if (FIRST_NAME.exec(path)?.[0] !== turn.name) return spell(path);
    return origin ? `${spell(origin)}[${turn.index}]${path.slice(turn.name.length)}` : path;
  };
}

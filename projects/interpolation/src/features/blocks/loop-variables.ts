// What the names inside a loop stand for. `item.name` in a loop over `order.items` is
// `order.items[].name`, both in a placeholder's `paths` and in the `variables` of `check`.

import { Variables } from '../../check/variables';
import { FORLOOP } from '../../values/loop-frame';
import { CompiledTag } from './compile-tag';
import { FORLOOP_PATHS } from './read-in-blocks';

type Loop = NonNullable<CompiledTag['loop']>;

/** The names that can be read at one place of a snippet. */
export class Names {
  #variables: Variables | undefined;

  constructor(
    /** What `check` was told, with the loops' variables added. */
    private readonly listed: readonly string[] | undefined,
    private readonly loop?: Loop,
    private readonly outer?: Names,
  ) {}

  get variables(): Variables | undefined {
    return (this.#variables ??= this.listed && new Variables(this.listed.flatMap(withListWords)));
  }

  /** The variable of the innermost loop. */
  get itemName(): string | undefined {
    return this.loop?.name;
  }

  /** The names inside a loop that stands here. */
  inside(loop: Loop): Names {
    const { listed } = this;
    const visible = listed?.filter((variable) => firstNameOf(variable) !== loop.name);
    const all = listed && [...(visible ?? []), ...FORLOOP_PATHS, ...itemsOf(loop, listed)];
    return new Names(all, loop, this);
  }

  /** A path as it is spelt from the context, or nothing for one that only the loop knows. */
  resolve(path: string): string[] {
    const { loop, outer } = this;
    if (!loop || !outer) return [path];
    if (firstNameOf(path) === FORLOOP) return [];
    if (firstNameOf(path) !== loop.name) return outer.resolve(path);
    const lists = loop.path ? outer.resolve(loop.path) : [];
    return lists.map((list) => `${list}[]${path.slice(loop.name.length)}`);
  }

  /** A path under `forloop` that a loop does not offer. */
  findUnknownOfLoop(paths: readonly string[]): string | undefined {
    return paths.find(
      (path) => this.loop && firstNameOf(path) === FORLOOP && !FORLOOP_PATHS.includes(path),
    );
  }
}

/** The variables under a loop's own. If the list's items are not described, anything passes. */
function itemsOf({ name, path }: Loop, listed: readonly string[]): string[] {
  const item = `${path}[]`;
  const described = listed.flatMap((variable) =>
    variable.startsWith(item) ? name + variable.slice(item.length) : [],
  );
  return [name, ...(described.length ? described : [`${name}.*`])];
}

/** A variable, and what `size`, `first` and `last` make of it. */
function withListWords(variable: string): string[] {
  if (variable.endsWith('*') && !variable.includes('[]')) return [variable];
  const [list, ...deeper] = variable.split('[]');
  const ends = [`${list}.first`, `${list}.last`];
  const items = deeper.length ? ends.map((end) => end + deeper.join('[]')) : [];
  return [variable, `${list}.size`, ...ends, ...items];
}

function firstNameOf(path: string): string {
  return path.split(/[.[]/, 1)[0];
}

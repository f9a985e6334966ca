export const FORLOOP = 'forloop';

/** The context inside a loop: its variable and `forloop`, before the context outside it. */
export class Turn {
  index = 0;

  constructor(
    readonly outer: unknown,
    readonly name: string,
    readonly items: readonly unknown[],
  ) {}

  /** The context of the call, without the loops around a place. */
  static outside(context: unknown): unknown {
    return context instanceof Turn ? Turn.outside(context.outer) : context;
  }

  /** Where a name is looked up: in the turn that has it, or else in the context of the call. */
  static ownerOf(context: unknown, key: string): unknown {
    const passesOn = context instanceof Turn && key !== context.name && key !== FORLOOP;
    return passesOn ? Turn.ownerOf(context.outer, key) : context;
  }
}

/** The name under which a loop offers its index and length. */
export const FORLOOP = 'forloop';

/** The context inside a loop. It adds the loop's variable and `forloop` to the outer context. */
export class LoopFrame {
  /** The index of the current item. */
  index = 0;

  constructor(
    readonly outer: unknown,
    readonly variable: string,
    readonly items: readonly unknown[],
  ) {}

  /**
   * Returns the object that holds a name: the innermost loop that defines it, or the app's context.
   */
  static findOwner(context: unknown, name: string): unknown {
    let owner = context;
    while (owner instanceof LoopFrame && name !== owner.variable && name !== FORLOOP) {
      owner = owner.outer;
    }
    return owner;
  }
}

/** The name under which a loop offers its index and length. */
export const FORLOOP = 'forloop';

/** The context inside a block that declares a variable. It adds that to the outer context. */
export class BlockFrame {
  /** In a loop: the index of the current item. */
  index = 0;

  constructor(
    readonly outer: unknown,
    readonly variable: string,
    /** The variable's value, or in a loop the list of its values. */
    readonly value: unknown,
    readonly isLoop = false,
  ) {}

  /** Returns what holds a name: the innermost block that declares it, or the app's context. */
  static findOwner(context: unknown, name: string): unknown {
    if (!(context instanceof BlockFrame)) return context;
    const declares = name === context.variable || (name === FORLOOP && context.isLoop);
    return declares ? context : BlockFrame.findOwner(context.outer, name);
  }
}

import { AST, BindingPipe, Conditional } from '../../syntax/ast';

/**
 * Regroups an AST as AngularJS would have parsed it, by changing its nodes in place.
 *
 *   Angular reads `a ? b : c | f` as     `a ? b : (c | f)`
 *   AngularJS reads it as                `(a ? b : c) | f`
 */
export function regroupFilters(node: AST): AST {
  if (node instanceof Conditional) {
    return hoistFilters(node, node.falseExp, (operand) => (node.falseExp = operand));
  }
  if (node instanceof BindingPipe) {
    node.exp = regroupFilters(node.exp);
    // The same happens to the filters that follow a condition in the last argument.
    const last = node.args.length - 1;
    if (last >= 0)
      return hoistFilters(node, node.args[last], (operand) => (node.args[last] = operand));
  }
  return node;
}

/** If `tail`, the last child of `node`, ends in filters, applies them to all of `node` instead. */
function hoistFilters(node: AST, tail: AST, setTail: (operand: AST) => void): AST {
  const outermost = regroupFilters(tail);
  if (!(outermost instanceof BindingPipe)) return node;
  let innermost = outermost;
  while (innermost.exp instanceof BindingPipe) innermost = innermost.exp;
  setTail(innermost.exp);
  innermost.exp = node;
  return outermost;
}

import { AST, BindingPipe, Conditional } from '../../syntax/ast';

/**
 * Regroups a tree as AngularJS would have parsed it. Angular reads `a ? b : c | f` as
 * `a ? b : (c | f)`, where AngularJS applies `f` to the whole. The nodes are changed in place.
 */
export function loosenFilters(node: AST): AST {
  if (node instanceof Conditional) {
    return liftOver(node, node.falseExp, (operand) => (node.falseExp = operand));
  }
  if (node instanceof BindingPipe) {
    node.exp = loosenFilters(node.exp);
    // A condition in the last argument takes the following filters in the same way.
    const last = node.args.length - 1;
    if (last >= 0) return liftOver(node, node.args[last], (operand) => (node.args[last] = operand));
  }
  return node;
}

/** If `tail`, the last child of `node`, ends in filters, makes them the filters of `node`. */
function liftOver(node: AST, tail: AST, setTail: (operand: AST) => void): AST {
  const outermost = loosenFilters(tail);
  if (!(outermost instanceof BindingPipe)) return node;
  let innermost = outermost;
  while (innermost.exp instanceof BindingPipe) innermost = innermost.exp;
  setTail(innermost.exp);
  innermost.exp = node;
  return outermost;
}

import { GrammarRule, Walk } from '../../compile/interpolation-config';
import { AST, BindingPipe } from '../../syntax/ast';
import { readLiteral } from '../expressions/build-literal';
import { EQUALITIES, ORDERS } from '../expressions/compare';
import { sidesOf } from '../expressions/suspicion-rule';
import { CONTAINS } from './respell-words';

/** Builds nothing. For `check`, it notes the conditions that read otherwise than they run. */
export const tagSuspicionRule: GrammarRule = (node, walk) => {
  const message = walk.findings && describe(node, walk);
  if (message) walk.findings?.push({ code: 'suspicious', message });
  return undefined;
};

function describe(node: AST, { use }: Walk): string | undefined {
  if (node instanceof BindingPipe && endsInComparison(node.exp)) {
    return 'This pipe gets the result of the whole comparison. Put brackets around the side that it is for, as in a == (b | lowercase).';
  }
  if (use?.as === 'condition' && sidesOf(node, '||').some(readLiteral)) {
    return `A fixed value stands alone beside "or", so it is always met or never. Compare each one, as in a == 'x' or a == 'y'.`;
  }
  return undefined;
}

function endsInComparison(node: AST): boolean {
  const [, last] = sidesOf(node, '&&', '||');
  if (last) return endsInComparison(last);
  return sidesOf(node, CONTAINS, ...Object.keys({ ...EQUALITIES, ...ORDERS })).length > 0;
}

import { buildGetter } from '../../compile/build-getter';
import { Getter, Walk } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { findNearest } from '../../check/find-nearest';
import { Refusal } from '../../errors/refusal';
import { AST, BindingPipe } from '../../syntax/ast';
import { fromStandIn } from '../../syntax/stand-in';
import { AUTHORS_BLANK, unmark } from '../../values/authors-blank';
import { buildLiteral } from '../expressions/build-literal';

/** The grammar of `withPipes`: `value | name : argument`, where an argument may be a literal. */
export function pipeRule(node: AST, walk: Walk): Getter | undefined {
  if (!(node instanceof BindingPipe)) return undefined;
  const getters = [
    buildGetter(node.exp, walk),
    ...node.args.map((argument: AST) => buildLiteral(argument) ?? buildGetter(argument, walk)),
  ];
  const { pipes, limits } = walk.config;
  const name = fromStandIn(node.name);
  const pipe = pipes.get(name);
  if (!pipe) throw unknownPipe(name, [...pipes.keys()]);

  return (context) => {
    const input = getters.map((get) => get(context));
    const result = pipe(...input.map(unmark));
    if (result === '' && input.includes(AUTHORS_BLANK)) return AUTHORS_BLANK;
    if ((result === undefined || result === null) && input[0] === AUTHORS_BLANK) return input[0];
    return typeof result === 'string' ? withinOutputLimit(result, limits) : result;
  };
}

function unknownPipe(name: string, known: readonly string[]): Refusal {
  const nearest = findNearest(name, known);
  const others = known.length ? `Use one of: ${known.join(', ')}.` : 'Remove it.';
  const remedy = nearest ? `Did you mean "${nearest}"?` : others;
  return new Refusal('unknown-pipe', `There is no pipe "${name}". ${remedy}`);
}

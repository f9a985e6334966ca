import { WrittenPath, findWrittenPaths } from '../syntax/written-paths';
import { Binding, getPaths } from './bind-snippet';

/**
 * Finds where a placeholder or a tag reads its paths. The name of a tag and the variable of a loop
 * do not count.
 *
 * @param content What stands between its markers, trimmed or not. The offsets refer to it.
 */
export function findReadPaths({ node, expressions }: Binding, content: string): WrittenPath[] {
  const paths = getPaths(expressions);
  if (!paths.length) return [];
  const expressionsStart =
    node.type === 'tag'
      ? content.lastIndexOf(node.name === 'for' ? expressions[0].source : node.argument)
      : 0;
  return findWrittenPaths(content).filter(
    ({ path, start }) => start >= expressionsStart && paths.includes(path),
  );
}

import { describeUnknown, findUnknownPaths } from '../../check/find-unknown-paths';
import { CompiledExpression } from '../../compile/compiled-expression';
import { KnownPaths } from '../../compile/interpolation-config';
import { DASHED_NAME } from '../../compile/refuse-node';
import { Finding } from '../../errors/diagnostic';

/** What may stand between a path and its `[`. */
const BEFORE_KEY = /[\s?!)]|\.(?=\[)/g;

/** As `findUnknownPaths`, for expressions that may read by key and subtract. */
export function findUnknownKeys(compiled: CompiledExpression, variables: KnownPaths): Finding[] {
  const { expression } = compiled;
  const code = expression.replace(BEFORE_KEY, '');
  // `labels[key]` can find whatever is listed under `labels`.
  const paths = compiled.paths.filter(
    (path) =>
      !(code.includes(`${path}[`) && variables.listed.some((each) => each.startsWith(`${path}.`))),
  );

  // `custom.order-id` is a subtraction of the unknown `id`.
  const [dashedPath = '', owner, name = ''] = DASHED_NAME.exec(expression) ?? [];
  const dashed = paths.filter(
    (path) => owner && name.split('-').includes(path) && !variables.covers(path),
  );
  const meant = `${owner}['${name}']`;
  const others = paths.filter((path) => !dashed.includes(path));
  return [
    ...findUnknownPaths({ ...compiled, paths: others }, variables),
    ...dashed.map((path) =>
      describeUnknown(path, meant, meant + expression.slice(dashedPath.length)),
    ),
  ];
}

import { DefaultRule } from '../../compile/feature-api';
import { Diagnostic, warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { toAnyItemPath } from '../../names/path';
import { Variables } from '../../names/variables';
import { isPlainPath } from '../../syntax/ast';

/** Warns of `{{ customer }}`, which prints nothing if `customer` is a record. */
export const printedRecordRule: DefaultRule = {
  binding({ node, placeholder, expressions: [expression] }, { variables }) {
    const [contextPath] = placeholder.paths;
    const isPrinted =
      node.type === 'placeholder' && expression.parsed && isPlainPath(expression.parsed.ast);
    return isPrinted ? describeRecord(expression.paths[0], contextPath, variables) : undefined;
  },
};

/**
 * Returns a warning if a path is a record or a list of records, and names a field to use instead.
 * In a loop, the written path `item` has the context path `order.items[]`.
 */
export function describeRecord(
  written: string,
  contextPath: string | undefined,
  variables: Variables | undefined,
): Diagnostic | undefined {
  // A path that was renamed has a warning of its own.
  if (!contextPath || !variables || variables.renames.findCurrentPaths(contextPath).length)
    return undefined;
  const findEnding = (path: string): string | undefined =>
    variables.findField(path)?.slice(path.length).replace('*', '…');
  const path = toAnyItemPath(contextPath);
  const [ofItem, ofRecord] = [`${path}[]`, path].map(findEnding);
  if (ofItem) {
    return warn(
      msg`"${written}" is a list of records, so it cannot be used as text. Read "item${ofItem}" in a loop: {% for item in ${written} %}.`,
    );
  }
  if (!ofRecord) return undefined;
  return warn(
    msg`"${written}" is a record, so it cannot be used as text. Use one of its fields, such as "${written + ofRecord}".`,
  );
}

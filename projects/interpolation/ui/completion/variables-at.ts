/** A variable as it is written at the caret, and a path from the context that gives a sample of it. */
export interface Variable {
  readonly name: string;
  readonly sample?: string;
}

const LOOP_TAG = /\{%-?\s*(?:for\s+([\p{IDC}$]+)\s+in\s+([\p{IDC}$.]*)[^%]*|endfor\s*-?)%\}/gu;

/** The variables that can be read at the end of a text: those of its open loops first. */
export function variablesAt(
  before: string,
  listed: readonly string[],
  loopPaths: readonly string[],
): Variable[] {
  const loops: { name: string; list: string }[] = [];
  for (const [, name, list] of before.matchAll(LOOP_TAG)) {
    if (name) loops.push({ name, list });
    else loops.pop();
  }
  let variables: Variable[] = listed.map((name) => ({ name, sample: name }));
  for (const loop of loops) variables = [...itemsOf(loop, variables), ...variables];
  if (loops.length) variables.push(...loopPaths.map((name) => ({ name })));

  // Outside its loop, `order.items[].name` offers only the list.
  const readable = variables.map(({ name, sample }) =>
    name.includes('[]')
      ? { name: name.split('[]')[0] }
      : { name, sample: sample?.replaceAll('[]', '[0]') },
  );
  return [...new Map(readable.reverse().map((each) => [each.name, each])).values()].reverse();
}

function itemsOf(
  { name, list }: { name: string; list: string },
  variables: readonly Variable[],
): Variable[] {
  const item = `${list}[]`;
  const fields = variables
    .filter((variable) => variable.name.startsWith(item))
    .map((variable) => ({
      name: name + variable.name.slice(item.length),
      sample: variable.sample,
    }));
  const sample = variables.find((variable) => variable.name === list)?.sample;
  return fields.length ? fields : [{ name, sample: sample && `${sample}[]` }];
}

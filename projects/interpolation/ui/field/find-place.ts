// Editors rewrite white space, so a place in inserted text is found again by what shows before it.

const SHOWN = /[^\s\u2060\ufeff]/g;

/** The index in `text` after as many characters that show as `before` has. */
export function afterShown(text: string, before: string): number {
  const count = before.match(SHOWN)?.length ?? 0;
  return count && ([...text.matchAll(SHOWN)][count - 1]?.index ?? text.length - 1) + 1;
}

/** The index in an editor's text for the place between two stretches of what was put into it. */
export function findPlace(text: string, before: string, after: string): number {
  const index = afterShown(text, before);
  const [found] = /^\s*/.exec(text.slice(index)) as RegExpExecArray;
  const [passed, ahead] = [
    before.slice(before.trimEnd().length),
    after.slice(0, after.length - after.trimStart().length),
  ];
  const [lines, linesPassed] = [found, passed].map((space) => space.split('\n'));
  // A paragraph's end is two line breaks in the one, and may be a single one in the other.
  const breaks = linesPassed.length - 1;
  const share = breaks && breaks / (breaks + ahead.split('\n').length - 1);
  const line = after.trim()
    ? Math.round(share * (lines.length - 1))
    : Math.min(breaks, lines.length - 1);
  const column = Math.min(linesPassed[breaks].length, lines[line].length);
  return index + lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, 0) + column;
}

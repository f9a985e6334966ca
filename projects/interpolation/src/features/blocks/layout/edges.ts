// The elements that start right before a tag and end right after it, with nothing visible between.

/** Markup that shows nothing. The groups are the slash of an end tag, and the name. */
const UNSEEN =
  /\s+|&nbsp;|<br\b[^<>]*>|<(\/?)(p|div|h\d|[ou]l|li|tr|td|th|blockquote|span|a|b|i|u|s|em|strong|font|code|mark)(?:\s[^<>]*)?>/giy;
/** Editors put long styles on every cell of a row. */
const REACH = 5000;

/** An element that is open on one side of a tag. `length` is that of the text up to and with its tag. */
export interface Edge {
  readonly name: string;
  readonly length: number;
}

/** The start tags that are open at the end of a text with nothing visible after them, innermost first. */
export function findStarts(whole: string): Edge[] {
  const text = whole.slice(-REACH);
  let open: Edge[] = [];
  for (let index = 0; index < text.length;) {
    UNSEEN.lastIndex = index;
    const [all, slash, name] = UNSEEN.exec(text) ?? [];
    if (!all) open = [];
    else if (slash) open.pop();
    else if (name) open.push({ name: name.toLowerCase(), length: text.length - index });
    index += all?.length ?? 1;
  }
  return open.reverse();
}

/** The end tags at the start of a text that close what was open before it, innermost first. */
export function findEnds(text: string): Edge[] {
  const ends: Edge[] = [];
  let depth = 0;
  UNSEEN.lastIndex = 0;
  for (const { 0: all, 1: slash, 2: name, index } of text.slice(0, REACH).matchAll(UNSEEN)) {
    if (!name) continue;
    if (!slash) depth++;
    else if (depth) depth--;
    else ends.push({ name: name.toLowerCase(), length: index + all.length });
  }
  return ends;
}

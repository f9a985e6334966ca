// The kinds of HTML element. Each function takes an element's name in lower case.

/** Whether an element has no content and no end tag, like `<br>`. */
export function isVoidElement(name: string): boolean {
  return /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(name);
}

/** Whether a browser reads an element's content as text, even where it looks like a tag. */
export function isRawTextElement(name: string): boolean {
  return /^(?:script|style|xmp|iframe|noembed|noframes|plaintext|title|textarea)$/.test(name);
}

/** Whether an element is one of an editor's paragraphs, headings, lists or tables, or part of one. */
export function isBlockElement(name: string): boolean {
  return /^(?:p|div|h\d|[ou]l|li|table|tbody|thead|tfoot|t[dhr]|pre|blockquote)$/.test(name);
}

/**
 * Whether an element only changes how the text in a line looks, or makes it a link. Word and Outlook
 * add invisible ones of their own, such as `<o:p>`.
 */
export function isFormattingElement(name: string): boolean {
  return /^(?:span|[abisu]|em|strong|font|code|mark|small|strike|su[bp]|ins|del|[ow]:\w+)$/.test(
    name,
  );
}

/** Whether the next element of the same name ends this one, as in `<li>a<li>b`. */
export function hasOptionalEndTag(name: string): boolean {
  return /^(?:p|li|t[dhr]|d[td]|option)$/.test(name);
}

/** Whether an element is a table cell. */
export function isTableCell(name: string): boolean {
  return name === 'td' || name === 'th';
}

/** Whether an element is a numbered or a bulleted list. */
export function isListElement(name: string): boolean {
  return name === 'ol' || name === 'ul';
}

/** Whether an element's content is program code, or is shown as code. */
export function isCodeElement(name: string): boolean {
  return /^(?:code|pre|style|script)$/.test(name);
}

/** Whether an element is one that SVG logos use. Drawing programs add their own, such as `dc:title`. */
export function isSvgElement(name: string): boolean {
  return /^(?:[ag]|defs|desc|metadata|title|style|symbol|use|image|text|tspan|path|rect|circle|ellipse|line|poly\w+|clippath|mask|pattern|\w+gradient|stop|filter|fe\w+|\w+:.+)$/.test(
    name,
  );
}

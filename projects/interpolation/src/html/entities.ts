/** A table from the name or the number of an entity to its character: `amp` gives `&`. */
export type Entities = ReadonlyMap<string | number, string>;

/**
 * The named entities that can matter to every service: letters of a variable's name, spaces, and
 * the punctuation of a URL. HTML has over 2,000 names, which would be too many to ship.
 */
const BASIC_ENTITIES = /* @__PURE__ */ createEntityTable([
  [9, 'Tab NewLine'],
  [34, 'quot num dollar percnt amp apos lpar rpar ast plus comma - period sol'],
  [58, 'colon semi lt equals gt quest'],
  [92, 'bsol'],
  [160, 'nbsp'],
  [173, 'shy'],
  [
    192,
    'Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute ' +
      'Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc ' +
      'Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ' +
      'ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide ' +
      'oslash ugrave uacute ucirc uuml yacute thorn yuml',
  ],
  [8194, 'ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm'],
]);

const ENTITY = /&(?:#(\d+|x[\da-f]+);?|(\w+);)/gi;
const UNFINISHED_ENTITY = /&(#?\w*)$/;
/**
 * The names that are surely meant as an entity even without a semicolon. `reg` is not among them,
 * because `?a=1&reg` can be the start of a URL's parameter.
 */
const INTENDED_ENTITY = /^(?:#\d+|#[xX][\da-fA-F]+|amp|lt|gt|quot|nbsp|copy)$/;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Builds a table from lists of names for consecutive characters. Each list comes with the code of
 * its first character, and `-` fills the position of a character that is left out.
 *
 * @example
 * createEntityTable([[60, 'lt - gt']]); // `lt` is `<` (60), and `gt` is `>` (62)
 */
export function createEntityTable(lists: readonly (readonly [number, string])[]): Entities {
  return new Map(
    lists.flatMap(([first, names]) =>
      names.split(' ').map((name, index) => [name, String.fromCharCode(first + index)] as const),
    ),
  );
}

/**
 * Decodes numeric entities, the basic named ones and those in `extra`. Other names stay as they are.
 *
 * @example
 * decodeEntities('a &lt; &#98; &hearts;'); // 'a < b &hearts;'
 */
export function decodeEntities(text: string, extra?: Entities): string {
  return text.replace(ENTITY, (entity, number: string | undefined, name: string) => {
    if (!number) return BASIC_ENTITIES.get(name) ?? extra?.get(name) ?? entity;
    // The leading zero turns `x41` into the hexadecimal number `0x41`.
    const code = Number(`0${number}`);
    return extra?.get(code) ?? (code && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  });
}

/**
 * Ends an unfinished entity at the end of `text`, so that the value after it cannot complete it.
 * `Q&` gives `Q&amp;`, and `&copy` gives `&copy;`.
 */
export function closeOpenEntity(text: string): string {
  return text.replace(UNFINISHED_ENTITY, (open, name: string) =>
    INTENDED_ENTITY.test(name) ? `${open};` : `&amp;${name}`,
  );
}

/** Escapes a value for a quoted attribute, a `<title>` or a `<textarea>`. */
export function escapeHtml(value: string): string {
  return /[&<>"']/.test(value)
    ? value.replace(/[&<>"']/g, (character) => ESCAPES[character])
    : value;
}

/** Escapes a value for ordinary text, where a line break becomes `<br>`. */
export function escapeHtmlText(value: string): string {
  return /[&<>"'\r\n]/.test(value) ? escapeHtml(value).replace(/\r\n?|\n/g, '<br>') : value;
}

/** What entities stand for, by their name or number. */
export type Entities = ReadonlyMap<string | number, string>;

/** Those that a name, the space around it or the shape of a URL may hold. */
const NAMED = /* @__PURE__ */ entitiesOf([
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
const OPEN_ENTITY = /&(#?\w*)$/;
/** What is surely meant as an entity. `&reg` is not, since a query may end in it. */
const COMPLETE_NAME = /^(?:#\d+|#[xX][\da-fA-F]+|amp|lt|gt|quot|nbsp|copy)$/;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Reads the names that HTML gives to runs of consecutive code points, by the first of each run. */
export function entitiesOf(runs: readonly (readonly [number, string])[]): Entities {
  return new Map(
    runs.flatMap(([first, names]) =>
      names.split(' ').map((each, index) => [each, String.fromCharCode(first + index)] as const),
    ),
  );
}

/** Decodes numeric entities, the named ones above and any `more`. Others stay as they are. */
export function decodeEntities(text: string, more?: Entities): string {
  return text.replace(ENTITY, (entity, number: string | undefined, name: string) => {
    if (!number) return NAMED.get(name) ?? more?.get(name) ?? entity;
    const code = Number(`0${number}`);
    return more?.get(code) ?? (code && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  });
}

/** Ends an entity that is still open at the end of `text`, so that no value can complete it. */
export function closeOpenEntity(text: string): string {
  return text.replace(OPEN_ENTITY, (open, name: string) =>
    COMPLETE_NAME.test(name) ? `${open};` : `&amp;${name}`,
  );
}

/** Escapes a value for a quoted attribute, a `title` or a `textarea`. */
export function escapeHtml(value: string): string {
  return /[&<>"']/.test(value) ? value.replace(/[&<>"']/g, (sign) => ESCAPES[sign]) : value;
}

/** Escapes a value for running text, where a line break needs a tag. */
export function escapeHtmlText(value: string): string {
  return /[&<>"'\r\n]/.test(value) ? escapeHtml(value).replace(/\r\n?|\n/g, '<br>') : value;
}

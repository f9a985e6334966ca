/** Names that HTML gives to runs of consecutive code points, by the first of each run. */
const NAMED_RUNS: readonly (readonly [number, string])[] = [
  [
    160,
    'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn ' +
      'sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave ' +
      'Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc ' +
      'Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml ' +
      'Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc ' +
      'euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ' +
      'ugrave uacute ucirc uuml yacute thorn yuml',
  ],
  // The ASCII names include those that could disguise the shape of a URL.
  [9, 'Tab NewLine'],
  [34, 'quot num dollar percnt amp apos lpar rpar ast plus comma - period sol'],
  [58, 'colon semi lt equals gt quest'],
  [92, 'bsol'],
  [8194, 'ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm - - - ndash mdash'],
  [8216, 'lsquo rsquo sbquo - ldquo rdquo bdquo'],
  [8230, 'hellip'],
  [8249, 'lsaquo rsaquo'],
  [8364, 'euro'],
];

/** HTML reads the numbers 128 to 159 as Windows-1252, where Word keeps its quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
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

let named: Map<string, string> | undefined;

/** Decodes numeric entities and the named ones above. Others stay as they are. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity, number: string | undefined, name: string) => {
    if (!number) return lookUp(name) ?? entity;
    const code = Number(`0${number}`);
    if (code >= 128 && code < 160) return WINDOWS_1252[code - 128];
    return code && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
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

function lookUp(name: string): string | undefined {
  named ??= new Map(
    NAMED_RUNS.flatMap(([first, names]) =>
      names.split(' ').map((each, index) => [each, String.fromCharCode(first + index)] as const),
    ),
  );
  return named.get(name);
}

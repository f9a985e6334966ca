// Angular's lexer knows only ASCII names and straight quotes. What people type is therefore
// respelt for it, and names are restored when the tree is walked. The stand-in for a character of
// a name is `$` and four hex digits; `$` itself gets one too, so the change is reversible.

/** The words that Angular's lexer does not take for names. */
export const RESERVED_WORD =
  /^(?:var|let|as|if|else|this|typeof|void|in|instanceof|null|undefined|true|false)$/;

const LITERAL = /^(?:null|undefined|true|false)$/;
const OPERATOR = /^(?:typeof|void|in|instanceof)$/;
const NAME_OR_SPACE = /((?![\u200c\u200d])[\p{IDC}$][\p{IDC}$\u200c\u200d]*)|[\s\x85\p{Cf}]/gu;
/** In a string: an escape such as `\n`, or a sign, with or without a backslash before it. */
const ESCAPE_OR_SIGN = /\\\w|\\?([^\w ])/g;
const STRAY_JOINERS = /(?<=\w)[\u200c\u200d]+$/;

/** Respells the pieces of an expression (see `splitAtQuotes`), with reserved words as names. */
export function encodeExpression(pieces: readonly string[]): string {
  return pieces.reduce((code, piece, index) => code + (index % 2 ? forString : forCode)(piece), '');
}

/** Restores a name from its stand-in. */
export function decodeName(name: string): string {
  return name.replace(/\$(.{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Restores the words that Angular has as operators, as in `a in b`. */
export function restoreOperators(code: string): string {
  return code.replace(/[\w$]+/g, (name) => OPERATOR.exec(decodeName(name))?.[0] ?? name);
}

function forCode(code: string): string {
  return (
    code
      .replace(NAME_OR_SPACE, (match, word: string | undefined, index: number) => {
        if (!word) return ' ';
        const name = word.replace(STRAY_JOINERS, '').normalize();
        const isLiteral = LITERAL.test(name) && code[index + match.length] !== '.';
        const hidden = RESERVED_WORD.test(name) && !isLiteral ? /^./ : /\W/g;
        return name.replace(hidden, (character) => `$${toHex(character)}`);
      })
      // Under other delimiters, `}}` would end the placeholder for Angular.
      .replaceAll('}', '} ')
  );
}

/** All punctuation is escaped, so nothing in a string can pass for code in a later check. */
function forString(quoted: string): string {
  if (quoted[0] === '`') return '``';
  const content = quoted
    .slice(1, -1)
    .replace(ESCAPE_OR_SIGN, (all, other?: string) => (other ? `\\u${toHex(other)}` : all));
  return `"${content}"`;
}

function toHex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

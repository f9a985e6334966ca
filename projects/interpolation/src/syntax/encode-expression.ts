// Angular's lexer knows only ASCII names and straight quotes, so an expression is encoded before
// it is parsed, and the names in its AST are decoded afterwards.
//
//   prénom | default:„du“   becomes   pr$00e9nom | default:"du"
//
// A character of a name is encoded as `$` and four hex digits. `$` itself is encoded too, so
// decoding always gives the original name.

/** The words that Angular's lexer reads as keywords and not as names. */
export const RESERVED_WORD =
  /^(?:var|let|as|if|else|this|typeof|void|in|instanceof|null|undefined|true|false)$/;

const LITERAL = /^(?:null|undefined|true|false)$/;
const OPERATOR = /^(?:typeof|void|in|instanceof)$/;
const NAME_OR_SPACE = /((?![\u200c\u200d])[\p{IDC}$][\p{IDC}$\u200c\u200d]*)|[\s\x85\p{Cf}]/gu;
/** In a string: an escape such as `\n`, or any other character but a space, ASCII letter or digit. */
const ESCAPE_OR_SYMBOL = /\\\w|\\?([^\w ])/g;
/** Invisible joiners are part of a word in Persian or Malayalam, but not after an ASCII letter. */
const TRAILING_JOINERS = /(?<=\w)[\u200c\u200d]+$/;

/**
 * Encodes the pieces that `splitAtQuotes` returns, and joins them. The first letter of a reserved
 * word is encoded too, so that Angular reads it as a name: `a.in` becomes `a.$0069n`.
 */
export function encodeExpression(pieces: readonly string[]): string {
  return pieces.reduce(
    (code, piece, index) => code + (index % 2 ? encodeString : encodeCode)(piece),
    '',
  );
}

/** Decodes a name from the AST: `pr$00e9nom` gives `prénom`. */
export function decodeName(name: string): string {
  return name.replace(/\$(.{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Decodes only the words that are operators in Angular: `a $0069n b` gives `a in b`. */
export function decodeOperators(code: string): string {
  return code.replace(/[\w$]+/g, (name) => OPERATOR.exec(decodeName(name))?.[0] ?? name);
}

function encodeCode(code: string): string {
  return (
    code
      .replace(NAME_OR_SPACE, (match, word: string | undefined, index: number) => {
        if (!word) return ' ';
        const name = word.replace(TRAILING_JOINERS, '').normalize();
        const isLiteral = LITERAL.test(name) && code[index + match.length] !== '.';
        const toEncode = RESERVED_WORD.test(name) && !isLiteral ? /^./ : /\W/g;
        return name.replace(toEncode, (character) => `$${toHex(character)}`);
      })
      // With custom delimiters an expression can contain `}}`, where Angular would stop reading.
      .replaceAll('}', '} ')
  );
}

/**
 * Puts a string in straight quotes and escapes its punctuation, so that later checks cannot mistake
 * it for code: `‘a=b’` becomes `"a\u003db"`. A template in backticks is never allowed, so it is emptied.
 */
function encodeString(quoted: string): string {
  if (quoted[0] === '`') return '``';
  const content = quoted
    .slice(1, -1)
    .replace(ESCAPE_OR_SYMBOL, (all, other?: string) => (other ? `\\u${toHex(other)}` : all));
  return `"${content}"`;
}

function toHex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

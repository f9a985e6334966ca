import { InterpolationError } from '../errors/interpolation-error';
import { plainNotation } from '../syntax/notation';
import { htmlMode } from './html/html-mode';
import { EscapeMode, ModeSettings } from './layout';
import { plainMode, singleLineMode } from './plain-modes';
import { urlMode } from './url/url-mode';

export const MODE_NAMES = ['none', 'single-line', 'url', 'html'];

/** The position in `createEscapeModes` of the mode for a call's options. */
export function indexOfMode(
  options: { escape?: string; escapeValue?: unknown } | undefined,
): number {
  const escape = options?.escape ?? 'none';
  const index = MODE_NAMES.indexOf(escape);
  if (index < 0)
    refuse(`The escape option "${String(escape)}" is not one of ${MODE_NAMES.join(', ')}.`);
  if (options?.escapeValue && (escape === 'html' || escape === 'url')) {
    refuse(
      `The option escapeValue cannot be used with escape: '${escape}', which escapes by itself.`,
    );
  }
  return index;
}

function refuse(message: string): never {
  throw new InterpolationError('', [{ code: 'unsupported', message }]);
}

/** The escape modes for one service. */
export function createEscapeModes(options: ModeSettings): EscapeMode[] {
  const notation = plainNotation(options.delimiters);
  const plain = plainMode(notation);
  return [plain, singleLineMode(plain), urlMode(plain), htmlMode(options, notation)];
}

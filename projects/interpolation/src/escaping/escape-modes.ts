import { NO_SPAN, problemAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { plainNotation } from '../syntax/notation';
import { htmlMode } from './html/html-mode';
import { EscapeMode, ModeSettings } from './layout';
import { plainMode, singleLineMode } from './plain-modes';
import { urlMode } from './url/url-mode';

const NAMES = ['none', 'single-line', 'url', 'html'];

/** The position in `createEscapeModes` of the mode for an `escape` option. */
export function indexOfMode(escape: string | undefined): number {
  const index = escape === undefined || escape === null ? 0 : NAMES.indexOf(escape);
  if (index >= 0) return index;
  const message = `The escape option "${String(escape)}" is not one of ${NAMES.join(', ')}.`;
  throw new InterpolationError('', [problemAt(NO_SPAN, { code: 'unsupported', message })]);
}

/** The escape modes for one service. */
export function createEscapeModes(settings: ModeSettings): EscapeMode[] {
  const notation = plainNotation(settings.delimiters);
  const plain = plainMode(notation);
  return [plain, singleLineMode(plain), urlMode(plain), htmlMode(settings, notation)];
}

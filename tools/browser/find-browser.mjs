import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/**
 * Finds a browser for the tests: `CHROME_BIN`, an installed Chrome or Chromium, or on Linux the
 * one inside `@sparticuz/chromium`. `USE_PACKAGED_CHROMIUM=1` goes straight to the last.
 *
 * @returns {Promise<{ executablePath: string, args: string[] }>}
 */
export async function findBrowser() {
  const installed = process.env.USE_PACKAGED_CHROMIUM ? undefined : findInstalled();
  // Chrome's sandbox refuses to run as root, and the packaged build comes without one.
  const sandbox = installed && process.getuid?.() !== 0 ? [] : ['--no-sandbox'];
  return { executablePath: installed ?? (await unpackChromium()), args: [...QUIET, ...sandbox] };
}

function findInstalled() {
  const { CHROME_BIN, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_BIN) return CHROME_BIN;
  return [
    ...PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((folder) =>
      folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [],
    ),
  ].find((path) => existsSync(path));
}

async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_BIN to its path.');
  }
  // The package unpacks and links its NSS libraries only where it sees AWS Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

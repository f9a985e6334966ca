import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
export const FIREFOX_NAMES = ['firefox-esr', 'firefox'];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/**
 * Returns the path and the arguments with which the tests start a browser. Throws if there is none.
 *
 * @returns {{ executablePath: string, args: string[] }}
 */
export function findBrowser() {
  const executablePath = findBrowserPath();
  if (!executablePath) {
    throw new Error(
      'No Chrome or Chromium was found. Run "npm run browser", or set CHROME_BIN to its path.',
    );
  }
  // Chrome's sandbox refuses to run as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return { executablePath, args: [...QUIET, ...sandbox] };
}

/** Returns `CHROME_BIN`, or the path of an installed Chrome or Chromium, or `undefined`. */
export function findBrowserPath() {
  const { CHROME_BIN } = process.env;
  if (CHROME_BIN && !existsSync(CHROME_BIN)) {
    throw new Error(
      `CHROME_BIN is "${CHROME_BIN}", but there is no such file. Set it to the full path of Chrome or Chromium, or unset it.`,
    );
  }
  return CHROME_BIN || findProgram(NAMES) || findInstalled();
}

/**
 * Returns the path of a program on the PATH that has one of these names, or `undefined`.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

function findInstalled() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((folder) =>
      folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [],
    ),
  ].find((path) => existsSync(path));
}

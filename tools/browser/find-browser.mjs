import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/**
 * Finds a browser for the tests: `CHROME_BIN`, or an installed Chrome or Chromium.
 *
 * @returns {{ executablePath: string, args: string[] }}
 */
export function findBrowser() {
  const executablePath = process.env.CHROME_BIN || findInstalled();
  if (!executablePath) {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_BIN to its path.');
  }
  // Chrome's sandbox refuses to run as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return { executablePath, args: [...QUIET, ...sandbox] };
}

function findInstalled() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    ...PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((folder) =>
      folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [],
    ),
  ].find((path) => existsSync(path));
}

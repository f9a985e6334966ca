import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowserPath } from './find-browser.mjs';

const NOT_FOUND = 'The tests need Chrome or Chromium, and neither was found.';
const PACKAGES = ['chromium', 'fonts-liberation'];
/** A new machine may still be installing its own updates, so apt waits for the lock. */
const APT_OPTIONS = ['-q', '-y', '-o', 'Acquire::Retries=3', '-o', 'DPkg::Lock::Timeout=300'];

/**
 * Installs Debian's Chromium if the tests would find no browser. Where that is not possible, it
 * throws an error that says what to do instead.
 *
 * @param {{ osReleaseFile?: string, isRoot?: boolean }} system By default, this machine's.
 */
export function installBrowserIfMissing({
  osReleaseFile = '/etc/os-release',
  isRoot = process.getuid?.() === 0,
} = {}) {
  if (findBrowserPath()) return;
  if (!isDebian(osReleaseFile)) {
    throw new Error(
      `${NOT_FOUND} Install Google Chrome or Chromium. If you already have one, set CHROME_BIN to its path.`,
    );
  }

  console.log(`${NOT_FOUND} Installing Debian's Chromium${isRoot ? '' : ' with sudo'}.`);
  // The update also fails when one unrelated package source is broken, so only the install decides.
  runAptGet(['update'], isRoot);
  const failure = runAptGet(['install', '--no-install-recommends', ...PACKAGES], isRoot);
  if (failure || !findBrowserPath()) {
    throw new Error(
      `Chromium could not be installed: ${failure ?? 'it is still not on the PATH'}. ` +
        `Run "apt-get update && apt-get install ${PACKAGES.join(' ')}" as root, ` +
        'or set CHROME_BIN to the path of Chrome or Chromium.',
    );
  }
}

/**
 * Systems that derive from Debian do not count. On Ubuntu, for example, the package installs a snap.
 * @param {string} osReleaseFile
 */
function isDebian(osReleaseFile) {
  return existsSync(osReleaseFile) && /^ID="?debian"?$/m.test(readFileSync(osReleaseFile, 'utf8'));
}

/**
 * Runs apt-get in the user's terminal, where sudo can ask for a password.
 * @param {string[]} args
 * @param {boolean} isRoot
 * @returns {string | undefined} The reason, if it failed.
 */
function runAptGet(args, isRoot) {
  // sudo clears the environment, so the variable is set by a command that runs after it.
  const aptGet = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...APT_OPTIONS, ...args];
  const [command, ...rest] = isRoot ? aptGet : ['sudo', ...aptGet];
  const { error, status, signal } = spawnSync(command, rest, { stdio: 'inherit' });
  if (error) return `${command} could not be started (${error.message})`;
  if (status === 0) return undefined;
  return `${isRoot ? 'apt-get' : 'sudo apt-get'} ended with ${signal ?? `exit code ${status}`}`;
}

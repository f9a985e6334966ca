import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { FIREFOX_NAMES, findBrowserPath, findProgram } from './find-browser.mjs';

const NOT_FOUND = 'The tests need Chrome or Chromium, and neither was found.';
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
  const failure = installPackages(['chromium'], isRoot);
  if (failure || !findBrowserPath()) {
    throw new Error(
      `Chromium could not be installed: ${failure ?? 'it is still not on the PATH'}. ` +
        'Run "apt-get update && apt-get install chromium fonts-liberation" as root, ' +
        'or set CHROME_BIN to the path of Chrome or Chromium.',
    );
  }
}

/** The programs of the tests in Firefox and WebKit, by the Debian package that has each. */
const OTHER_BROWSERS = {
  'firefox-esr': FIREFOX_NAMES,
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
};

/** Installs what is missing of Firefox, WebKit and a virtual display, or throws an error. */
export function installOtherBrowsersIfMissing() {
  const findMissing = () =>
    Object.entries(OTHER_BROWSERS).flatMap(([name, programs]) =>
      findProgram(programs) ? [] : name,
    );
  const missing = findMissing();
  if (!missing.length) return;
  const isRoot = process.getuid?.() === 0;
  const failure = isDebian('/etc/os-release')
    ? installPackages(missing, isRoot)
    : 'this is not Debian';
  if (failure || findMissing().length) {
    throw new Error(
      `These tests need the packages ${missing.join(', ')}, which could not be installed: ` +
        `${failure ?? 'their programs are still not on the PATH'}. Install them yourself.`,
    );
  }
}

/**
 * @param {string[]} packages
 * @param {boolean} isRoot
 * @returns {string | undefined} The reason, if it failed.
 */
function installPackages(packages, isRoot) {
  // The update also fails when one unrelated package source is broken, so only the install decides.
  runAptGet(['update'], isRoot);
  return runAptGet(['install', '--no-install-recommends', ...packages, 'fonts-liberation'], isRoot);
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

// Runs the installer with a PATH that holds only fake commands, so nothing is really installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';

const INSTALLER = new URL('install-browser.mjs', import.meta.url);
const skip = process.platform !== 'linux' && 'The fake commands need Linux.';

describe('the browser installer', { skip }, () => {
  let folder;
  const pathOf = (name) => join(folder, name);

  /** Adds a command that records its call and then runs the given shell script. */
  function fakeCommand(name, script = '') {
    const record = `echo "${name} $*" >> "$PATH/calls"`;
    writeFileSync(pathOf(name), `#!/bin/sh\n${record}\n${script}\n`, { mode: 0o755 });
  }

  function fakeAptGet({ update = '', install = ': > "$PATH/chromium"' } = {}) {
    fakeCommand(
      'apt-get',
      `[ "$DEBIAN_FRONTEND" = noninteractive ] || exit 9
      case "$*" in *update*) ${update} ;; *install*) ${install} ;; esac`,
    );
  }

  function runNode(args, env = {}) {
    const options = { env: { PATH: folder, ...env }, encoding: 'utf8' };
    const result = spawnSync(process.execPath, args, options);
    const calls = readFileSync(pathOf('calls'), 'utf8').split('\n').filter(Boolean);
    return { ...result, calls, commands: calls.map((call) => call.split(' ')[0]) };
  }

  function runInstaller({ isRoot = true, env } = {}) {
    const system = JSON.stringify({ osReleaseFile: pathOf('os-release'), isRoot });
    const code = `import { installBrowserIfMissing } from ${JSON.stringify(INSTALLER)};
      try { installBrowserIfMissing(${system}); }
      catch (error) { console.error(error.message); process.exit(1); }`;
    return runNode(['--input-type=module', '--eval', code], env);
  }

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'browser-test-'));
    writeFileSync(pathOf('os-release'), 'NAME="Debian GNU/Linux"\nID=debian\n');
    writeFileSync(pathOf('calls'), '');
    symlinkSync('/usr/bin/env', pathOf('env'));
    fakeCommand('sudo', 'exec "$@"');
    fakeAptGet();
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('says that there is no browser, and installs Chromium without sudo as root', () => {
    const { status, stdout, calls, commands } = runInstaller();
    assert.equal(status, 0);
    assert.match(stdout, /neither was found\. Installing Debian's Chromium\./);
    assert.deepEqual(commands, ['apt-get', 'apt-get']);
    assert.match(calls[0], / update$/);
    assert.match(calls[1], / -y .* install .*chromium/);
  });

  it('uses sudo for any other user', () => {
    const { status, stdout, commands } = runInstaller({ isRoot: false });
    assert.equal(status, 0);
    assert.match(stdout, /with sudo/);
    assert.deepEqual(commands, ['sudo', 'apt-get', 'sudo', 'apt-get']);
  });

  it('installs Chromium even if a package source cannot be updated', () => {
    fakeAptGet({ update: 'exit 100' });
    assert.equal(runInstaller().status, 0);
  });

  it('does nothing when a browser is on the PATH', () => {
    fakeCommand('google-chrome');
    const { status, stdout, calls } = runInstaller();
    assert.deepEqual([status, stdout, calls], [0, '', []]);
  });

  it('does nothing when CHROME_BIN names a file', () => {
    fakeCommand('my-browser');
    const { status, calls } = runInstaller({ env: { CHROME_BIN: pathOf('my-browser') } });
    assert.deepEqual([status, calls], [0, []]);
  });

  it('stops the npm script with one line when CHROME_BIN names no file', () => {
    const script = join(import.meta.dirname, 'set-up.mjs');
    const { status, stderr, calls } = runNode([script], { CHROME_BIN: pathOf('absent') });
    assert.deepEqual([status, calls], [1, []]);
    assert.match(stderr, /^CHROME_BIN is ".*absent", but there is no such file\..*\n$/);
  });

  for (const [system, setUp] of Object.entries({
    Ubuntu: () => writeFileSync(pathOf('os-release'), 'ID=ubuntu\nID_LIKE=debian\n'),
    'a system that is not Linux': () => rmSync(pathOf('os-release')),
  })) {
    it(`only says what to install on ${system}`, () => {
      setUp();
      const { status, stderr, calls } = runInstaller();
      assert.deepEqual([status, calls], [1, []]);
      assert.match(stderr, /Install Google Chrome or Chromium.*CHROME_BIN/);
    });
  }

  for (const [problem, setUp, reason] of [
    ['there is no sudo', () => rmSync(pathOf('sudo')), /sudo could not be started/],
    ['sudo refuses', () => fakeCommand('sudo', 'exit 1'), /sudo apt-get ended with exit code 1\./],
    ['the install fails', () => fakeAptGet({ install: 'exit 100' }), /exit code 100/],
    ['the install leaves no browser', () => fakeAptGet({ install: '' }), /not on the PATH/],
  ]) {
    it(`gives the reason and the command to run when ${problem}`, () => {
      setUp();
      const { status, stderr } = runInstaller({ isRoot: false });
      assert.equal(status, 1);
      assert.match(stderr, reason);
      assert.match(stderr, /apt-get install chromium.*CHROME_BIN/);
    });
  }
});

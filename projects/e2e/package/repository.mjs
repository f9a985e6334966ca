import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './consumer.mjs';

/**
 * Makes a git repository of the working tree, so that what is not committed yet is tested too.
 * Returns a function that puts its URL into commands from the docs.
 * @param {string} folder
 * @returns {(commands: string) => string}
 */
export function createRepository(folder) {
  const files = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  run(folder, 'git', ['init']);
  commitAll(folder);
  return (commands) => commands.replaceAll('<URL of this repository>', `file://${folder}`);
}

/** @param {string} folder */
export function commitAll(folder) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  run(folder, 'git', ['add', '.']);
  run(folder, 'git', [...identity, 'commit', '--no-gpg-sign', '-m', 'Test']);
}

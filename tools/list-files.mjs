import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Lists the files at or under a path, in sorted order, without entering `node_modules`.
 * A path that does not exist has no files.
 *
 * @param {string} root The folder that `path` and the results are relative to.
 * @param {string} path A file or a folder, written with `/` on every system, as the results are.
 * @returns {string[]}
 */
export function listFiles(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(join(root, path))
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => listFiles(root, `${path}/${name}`));
}

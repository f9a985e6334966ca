import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../list-files.mjs';

/**
 * Calls `build`, unless the inputs and the output are exactly as the last successful build left
 * them. Their hashes are kept in a file beside the output folder. Specs do not count as inputs.
 *
 * @param {{ root: string, inputs: string[], output: string }} paths Relative to `root`.
 * @param {() => void} build Writes the output folder, or throws.
 * @returns {boolean} Whether `build` was called.
 */
export function buildIfChanged({ root, inputs, output }, build) {
  const hashFile = join(root, `${output}.hash`);
  // The inputs are hashed first, so that an edit made during the build causes another build.
  const inputHash = hashFiles(root, inputs);
  const currentHashes = () => `${inputHash} ${hashFiles(root, [output])}`;

  if (existsSync(hashFile) && readFileSync(hashFile, 'utf8') === currentHashes()) return false;
  build();
  writeFileSync(hashFile, currentHashes());
  return true;
}

/**
 * @param {string} root
 * @param {string[]} paths
 */
function hashFiles(root, paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => listFiles(root, path))) {
    if (file.endsWith('.spec.ts')) continue;
    const content = readFileSync(join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

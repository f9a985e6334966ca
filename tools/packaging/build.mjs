// Builds the library, unless the last build is up to date. So every npm script can ask for a
// build, and a series of them still builds only once.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildIfChanged } from './build-if-changed.mjs';

const root = join(import.meta.dirname, '../..');
const output = 'dist/interpolation';
const inputs = [
  'projects/interpolation',
  'tools/packaging',
  'angular.json',
  'package.json',
  'tsconfig.json',
  // npm records the installed version of every dependency in this file.
  'node_modules/.package-lock.json',
];

/**
 * Runs a script. If it fails, it has already printed why, so this process just ends.
 * @param {string[]} args
 */
function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const hasBuilt = buildIfChanged({ root, inputs, output }, () => {
  runNode('node_modules/@angular/cli/bin/ng.js', 'build', 'interpolation');
  runNode('tools/packaging/finish-package.mjs');
});
if (!hasBuilt) console.log(`${output} is up to date. Delete it to force a new build.`);

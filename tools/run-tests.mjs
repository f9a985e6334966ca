// Usage: node tools/run-tests.mjs <built|extended|editors|browsers|package> [options for node --test]
//
// Finds a suite's *.test.mjs files and runs them. Node 20's test runner does not expand patterns,
// and neither does the shell on Windows.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { listFiles } from './list-files.mjs';

const ROOT = join(import.meta.dirname, '..');

/**
 * A test file that no other suite takes is in `built`, so none is left out.
 * @param {string} file
 */
function suiteOf(file) {
  if (file === 'projects/e2e/helpdesk/smoke.test.mjs') return 'built';
  if (file === 'projects/e2e/hosts/strict-hosts.test.mjs') return 'extended';
  if (file.startsWith('projects/e2e/helpdesk/')) return 'extended';
  if (file.startsWith('projects/e2e/extremes/')) return 'extended';
  if (file.startsWith('projects/e2e/editors/other-browsers/')) return 'browsers';
  if (file.startsWith('projects/e2e/editors/')) return 'editors';
  if (file.startsWith('projects/e2e/package/')) return 'package';
  return 'built';
}

const [suite, ...options] = process.argv.slice(2);
const files = ['projects', 'tools']
  .flatMap((folder) => listFiles(ROOT, folder))
  .filter((file) => file.endsWith('.test.mjs') && suiteOf(file) === suite);

if (files.length === 0) {
  console.error(
    `The suite "${suite}" has no test files. Choose built, extended, editors, browsers or package.`,
  );
  process.exit(1);
}

// Node leaves one core free by default, so on two cores it would run one file at a time.
const concurrency = `--test-concurrency=${availableParallelism()}`;
const args = ['--test', '--test-reporter=spec', concurrency, ...options, ...files];
const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
process.exitCode = status ?? 1;

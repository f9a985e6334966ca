import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../../tools/list-files.mjs';

export const ROOT = join(import.meta.dirname, '../../..');

/** Every page of the documentation, as a path from the root of the repository. */
export const PAGES = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'docs']
  .flatMap((path) => listFiles(ROOT, path))
  .filter((file) => file.endsWith('.md'));

/** @param {string} page */
export function readPage(page) {
  return readFileSync(join(ROOT, page), 'utf8');
}

/**
 * The fenced blocks of a page whose info string is exactly `info`.
 * @param {string} page
 * @param {string} info
 */
export function codeBlocks(page, info) {
  return [...readPage(page).matchAll(/^```(.*)\r?\n([^]*?)^```/gm)]
    .filter(([, each]) => each === info)
    .map(([, , code]) => code);
}

/**
 * The code of an app whose root is an example's component.
 * @param {string} example
 */
export function asApp(example) {
  const [, component] = /export class (\w+)/.exec(example) ?? [];
  return `import { bootstrapApplication } from '@angular/platform-browser';
    ${example.replace(/selector: '.*?'/, "selector: 'app-root'")}
    bootstrapApplication(${component});`;
}

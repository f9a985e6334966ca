import { readFileSync } from 'node:fs';

/**
 * The fenced blocks of a page whose info string is exactly `info`.
 * @param {string} page
 * @param {string} info
 */
export function codeBlocks(page, info) {
  const markdown = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');
  return [...markdown.matchAll(/^```(.*)\r?\n([^]*?)^```/gm)]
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

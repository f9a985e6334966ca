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

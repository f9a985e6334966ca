// A link must work in the repository, and also in the tarball, which has only the files that
// package.json lists.
import { Parser } from 'commonmark';
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { it } from 'node:test';
import { PAGES, ROOT, readPage } from './doc-examples.mjs';

/** npm packs these whether they are listed or not. */
const ALWAYS_PACKED = ['README.md', 'LICENSE', 'package.json'];
const PACKED = [...ALWAYS_PACKED, ...JSON.parse(readPage('package.json')).files];

function findNodes(root, types) {
  const nodes = [];
  const walker = root.walker();
  for (let step = walker.next(); step; step = walker.next()) {
    if (step.entering && types.includes(step.node.type)) nodes.push(step.node);
  }
  return nodes;
}

const findInPage = (page, types) => findNodes(new Parser().parse(readPage(page)), types);

/** Returns the anchors that GitHub gives to a page's headings. */
function getAnchors(page) {
  return findInPage(page, ['heading']).map((heading) =>
    findNodes(heading, ['text', 'code'])
      .map(({ literal }) => literal.toLowerCase())
      .join('')
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function works(link, page) {
  const [path, anchor] = decodeURI(link).split('#');
  const file = path ? posix.join(posix.dirname(page), path) : page;
  const isPacked = PACKED.some((packed) => file === packed || file.startsWith(`${packed}/`));
  return isPacked && existsSync(join(ROOT, file)) && (!anchor || getAnchors(file).includes(anchor));
}

for (const page of PAGES) {
  it(`${page}: every link to a file or a heading works in the tarball`, () => {
    const broken = findInPage(page, ['link', 'image'])
      .map(({ destination }) => destination)
      .filter((link) => !URL.canParse(link) && !works(link, page));
    assert.deepEqual(broken, []);
  });
}

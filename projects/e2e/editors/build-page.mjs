import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePage } from '../support/bundle-page.mjs';

/** TinyMCE loads its own parts at run time, so it is served as it comes. */
const HEAD =
  '<link rel="stylesheet" href="page.css"><script src="tinymce/tinymce.min.js"></script>';

/** Bundles a script of this folder as a page that can use every editor. Returns its folder. */
export async function buildPage(script = 'page.mjs') {
  const folder = await bundlePage(join(import.meta.dirname, script), HEAD, { splitting: true });
  cpSync(join(import.meta.dirname, 'node_modules/tinymce'), join(folder, 'tinymce'), {
    recursive: true,
  });
  return folder;
}

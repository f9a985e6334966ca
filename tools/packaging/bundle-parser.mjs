import remapping from '@jridgewell/remapping';
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { structureError, makeShakable } from './make-shakable.mjs';
import { findUnusedMethods } from './unused-methods.mjs';

const COMPILER = fileURLToPath(import.meta.resolve('@angular/compiler'));
/** The parser is a small part of the compiler's 1.1 MB. More than this means that shaking failed. */
const MOST_KEPT = 120_000;
const LICENCE_COMMENT = /^\/\*\*[^]*?\*\//;

/**
 * Replaces a built file's import of `@angular/compiler` by the part of it that the file reaches.
 * @param {string} file
 */
export async function bundleParser(file) {
  const { code, map, modules } = await shakeWithMethods(file);
  const kept = modules[COMPILER].renderedLength;
  if (kept > MOST_KEPT) throw structureError(`${kept} characters of it are reachable`);

  const ownMap = await readFile(`${file}.map`, 'utf8');
  const fullMap = remapping(String(map), (source) => (source === basename(file) ? ownMap : null));
  await writeFile(file, code);
  await writeFile(`${file}.map`, fullMap.toString());
}

/**
 * Dropping one method can leave others unused, so this repeats until there are no more.
 * @param {string} file
 * @param {ReadonlySet<string>} droppedMethods
 * @returns {ReturnType<typeof shake>}
 */
async function shakeWithMethods(file, droppedMethods = new Set()) {
  const bundle = await shake(file, droppedMethods);
  const unused = new Set([...droppedMethods, ...findUnusedMethods(bundle.code)]);
  return unused.size > droppedMethods.size ? shakeWithMethods(file, unused) : bundle;
}

/**
 * @param {string} file
 * @param {ReadonlySet<string>} droppedMethods They are dropped from Angular's classes only.
 */
async function shake(file, droppedMethods) {
  const compiler = await readFile(COMPILER, 'utf8');
  const build = await rollup({
    input: file,
    external: (id) => id.startsWith('@angular/') && id !== '@angular/compiler',
    onwarn: (warning) => {
      throw new Error(warning.message);
    },
    plugins: [
      {
        name: 'bundle-parser',
        resolveId: (id) => (id === '@angular/compiler' ? COMPILER : null),
        load: async (id) => (id === COMPILER ? compiler : readFile(id, 'utf8')),
        transform: (code, id) => (id === COMPILER ? makeShakable(code, droppedMethods) : null),
      },
    ],
  });
  const { output } = await build.generate({
    file,
    sourcemap: true,
    banner: LICENCE_COMMENT.exec(compiler)?.[0],
    sourcemapPathTransform: (path) =>
      basename(path) === basename(COMPILER) ? '@angular/compiler/compiler.mjs' : path,
  });
  return output[0];
}

import remapping from '@jridgewell/remapping';
import { readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { changedShape, makeShakable } from './make-shakable.mjs';
import { studyMethods } from './slim/slim-methods.mjs';

const COMPILER = fileURLToPath(import.meta.resolve('@angular/compiler'));
/** The parser is a small part of the compiler's 1.1 MB. More than this means that shaking failed. */
const MOST_KEPT = 120_000;

/** Replaces a built file's import of `@angular/compiler` by the part of it that the file reaches. */
export async function bundleParser(file) {
  const compiler = await readFile(COMPILER, 'utf8');
  // The first pass shows which classes are needed, and from those, which of their methods.
  const draft = await shake(file, compiler);
  const { code, map, modules } = await shake(file, compiler, studyMethods(draft.code));
  const kept = modules[COMPILER].renderedLength;
  if (kept > MOST_KEPT) throw changedShape(`${kept} characters of it are reachable`);

  const ownMap = await readFile(`${file}.map`, 'utf8');
  const fullMap = remapping(map, (source) => (source === basename(file) ? ownMap : null));
  await writeFile(file, code);
  await writeFile(`${file}.map`, fullMap.toString());
}

async function shake(file, compiler, methods) {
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
        transform: (code, id) => (id === COMPILER ? makeShakable(code, methods) : null),
      },
    ],
  });
  const { output } = await build.generate({
    file,
    sourcemap: true,
    banner: /^\/\*\*[^]*?\*\//.exec(compiler)[0],
    sourcemapPathTransform: (path) =>
      basename(path) === basename(COMPILER) ? '@angular/compiler/compiler.mjs' : path,
  });
  return output[0];
}

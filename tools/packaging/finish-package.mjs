// Runs after ng-packagr. See "Packaging" in docs/architecture.md.
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleParser } from './bundle-parser.mjs';

const root = new URL('../../', import.meta.url);
const dist = new URL('dist/interpolation/', root);
/** @param {URL} url */
const readJson = async (url) => JSON.parse(await readFile(url, 'utf8'));

await bundleParser(fileURLToPath(new URL('fesm2022/ngx-snippet-interpolation.mjs', dist)));

const compiler = new URL(import.meta.resolve('@angular/compiler/package.json'));
await writeFile(
  new URL('THIRD-PARTY-NOTICES.txt', dist),
  `This package contains the expression parser of @angular/compiler ${(await readJson(compiler)).version}.\n\n` +
    (await readFile(new URL('LICENSE', compiler), 'utf8')),
);

// The root package.json is the package, and ng-packagr's `.npmignore` keeps this one out of the
// tarball. In a clone it is the nearest to the built files, so it has to describe them too.
const { name, version, sideEffects } = await readJson(new URL('package.json', root));
const { exports } = await readJson(new URL('package.json', dist));
await writeFile(
  new URL('package.json', dist),
  JSON.stringify({ name, version, type: 'module', sideEffects, exports }, null, 2),
);

// Another built version of the package, to compare with. Its folder is named by BENCH_BASELINE:
//   BENCH_BASELINE=../release-0.2.0/dist/interpolation npm run bench -- ratios
import '@angular/compiler';
import { Injector, createEnvironmentInjector } from '@angular/core';
import { build } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** @typedef {typeof import('ngx-snippet-interpolation')} Library */

/** @param {string} folder */
async function loadBaseline(folder) {
  const entry = resolve(folder, 'fesm2022/ngx-snippet-interpolation.mjs');
  if (!existsSync(entry)) {
    throw new Error(
      `BENCH_BASELINE must be the folder of a built package, such as dist/interpolation. There is no ${entry}.`,
    );
  }
  const { version } = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'));
  const library = await importWithOurAngular(entry);
  const noParent = /** @type {import('@angular/core').EnvironmentInjector} */ (Injector.NULL);
  return {
    name: `baseline (${version})`,
    /** Undefined in a version that has no blocks. */
    withBlocks: /** @type {Library['withBlocks'] | undefined} */ (library.withBlocks),
    /** @param {import('ngx-snippet-interpolation').InterpolationFeature[]} features */
    createService: (...features) =>
      createEnvironmentInjector([library.provideInterpolation(...features)], noParent).get(
        library.InterpolationService,
      ),
  };
}

/**
 * Imports a module so that it uses this workspace's Angular, wherever its folder is.
 * @param {string} entry
 * @returns {Promise<Library>}
 */
async function importWithOurAngular(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [
      {
        name: 'our-angular',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^@angular\// }, ({ path }) => ({
            path: import.meta.resolve(path),
            external: true,
          })),
      },
    ],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const folder = process.env['BENCH_BASELINE'];

export const BASELINE = folder ? await loadBaseline(folder) : undefined;

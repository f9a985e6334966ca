import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { OURS } from './engines.mjs';
import { printTable } from './measure.mjs';

/** What an app imports to compile snippets at run time. */
const IMPORTS = {
  [OURS]: `export { InterpolationService } from '${OURS}';`,
  [`${OURS}, every feature`]: `export * from '${OURS}';`,
  micromustache: `export { compile } from 'micromustache';`,
  'AngularJS $interpolate': `import 'angular';`,
  Handlebars: `export { default } from 'handlebars/dist/cjs/handlebars.js';`,
  Mustache: `export { default } from 'mustache';`,
  LiquidJS: `export { Liquid } from 'liquidjs';`,
};

export function reportSize() {
  const rows = Object.entries(IMPORTS).map(([name, contents]) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['@angular/*'],
      legalComments: 'none',
      // The workspace's paths would lead to the source instead of the built package.
      tsconfigRaw: {},
      write: false,
    });
    return [name, `${(gzipSync(outputFiles[0].contents).length / 1000).toFixed(1)} kB`];
  });
  printTable('Size, minified and gzipped, without Angular', ['Engine', 'Size'], rows);
}

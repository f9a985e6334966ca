import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Such a page compiles its template in the browser, and editors bring their own styles and icons. */
export const JIT_POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'";

/**
 * Bundles a script that starts an Angular app on the built package, and gives the page's folder.
 * @param {string} script
 * @param {string} head Further markup for the page's head.
 * @param {{ splitting?: boolean }} options Whether each `import()` gets a file of its own. It is off
 *   by default, because the docs' example with `@defer` does not start with it.
 */
export async function bundlePage(script, head = '', { splitting = false } = {}) {
  const outdir = join(import.meta.dirname, '../../../out-tsc', parse(script).name);
  const names = ['', '/ui', '/locales/de'].map((entry) => `ngx-snippet-interpolation${entry}`);
  const alias = Object.fromEntries(
    names.map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
  );
  await build({
    entryPoints: { page: script },
    outdir,
    bundle: true,
    splitting,
    format: 'esm',
    alias,
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  writeFileSync(
    join(outdir, 'index.html'),
    `<!doctype html><html lang="en"><title>Page</title>${head}<script type="module" src="page.js"></script>
    <body style="margin: 60px"><app-root style="display: block"></app-root>`,
  );
  return outdir;
}

// Compiles the components that the docs show, with strict types, and opens each as an app.
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { after } from 'node:test';
import { JIT_POLICY, bundlePage } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, serve } from '../support/open-browser.mjs';
import { ROOT, asApp, codeBlocks } from '../docs/doc-examples.mjs';

const PACKAGES = join(import.meta.dirname, 'node_modules');
const CONFIG = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
    experimentalDecorators: true,
    rootDir: '.',
    outDir: 'compiled',
  },
  angularCompilerOptions: { strictTemplates: true },
};

// This is not in a `before` hook. When a name pattern excludes every test of a file, Node 24 runs
// `after` without waiting for `before`, and the open browser would keep the process alive.
const browser = await launchBrowser();
after(() => browser.close());

/** Compiles each component of some pages as an app, and returns the apps' files by class name. */
export function compileComponents(...pages) {
  const apps = pages
    .flatMap((page) => codeBlocks(page, 'ts'))
    .filter((code) => code.includes('@Component'))
    .map((code) => [/export class (\w+)/.exec(code)[1], asApp(code)]);
  const files = Object.fromEntries(apps.map(([name, code]) => [`${name}.ts`, code]));
  const folder = compileExamples(parse(pages[0]).name, files);
  return Object.fromEntries(apps.map(([name]) => [name, join(folder, `${name}.js`)]));
}

/** Compiles TypeScript files, given by path, and returns the folder of the JavaScript files. */
export function compileExamples(name, files) {
  const folder = join(ROOT, 'out-tsc', `${name}-examples`);
  rmSync(folder, { recursive: true, force: true });
  const config = JSON.stringify({ ...CONFIG, files: Object.keys(files) });
  for (const [path, code] of Object.entries({ ...files, 'tsconfig.json': config })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  // Material and the editors are only installed in this test's folder.
  symlinkSync(PACKAGES, join(folder, 'node_modules'), 'junction');
  const { diagnostics } = performCompilation(readConfiguration(folder));
  assert.equal(formatDiagnostics(diagnostics), '');
  // The repository's package.json declares no side effects, so a bundler would drop the app.
  writeFileSync(join(folder, 'compiled/package.json'), '{ "type": "module" }');
  return join(folder, 'compiled');
}

/**
 * Opens a compiled app. An error that is left in `errors` fails the test.
 * `styleSheet` and `script` are paths in `node_modules`. `api` and `policy` are passed to `serve`.
 */
export async function openExample(test, file, options = {}) {
  const { styleSheet, script, api, policy = JIT_POLICY } = options;
  const entry = file.replace(/\.js$/, '-example.js');
  const imports = ['@angular/compiler', file, ...(styleSheet ? [join(PACKAGES, styleSheet)] : [])];
  writeFileSync(entry, imports.map((path) => `import ${JSON.stringify(path)};`).join('\n'));
  const head = [
    styleSheet && '<link rel="stylesheet" href="page.css">',
    script && `<script src="packages/${script}"></script>`,
  ];
  const folder = await bundlePage(entry, head.join(''));
  if (script) {
    rmSync(join(folder, 'packages'), { force: true });
    symlinkSync(PACKAGES, join(folder, 'packages'), 'junction');
  }

  const { page, errors } = await openPage(test, browser);
  const server = await serve(folder, policy, api);
  page.on('close', server.close);
  await page.goto(server.url);
  return { page, errors };
}

import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { after, it } from 'node:test';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../..');
const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const app = mkdtempSync(join(tmpdir(), 'resolve-types-'));
mkdirSync(join(app, 'node_modules'));
symlinkSync(ROOT, join(app, 'node_modules', name), 'junction');
after(() => rmSync(app, { recursive: true }));

// `Node10` is the old way of resolving modules, which ignores `exports`.
for (const kind of ['Bundler', 'Node10']) {
  for (const [subpath, { types }] of Object.entries(exports).filter(([, each]) => each.types)) {
    const entryPoint = posix.join(name, subpath);
    it(`TypeScript finds the types of ${entryPoint} with the resolution ${kind}`, () => {
      const options = { moduleResolution: ts.ModuleResolutionKind[kind] };
      const found = ts.resolveModuleName(entryPoint, join(app, 'main.ts'), options, ts.sys);
      assert.equal(resolve(found.resolvedModule.resolvedFileName), join(ROOT, types));
    });
  }
}

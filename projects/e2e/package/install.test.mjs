// Follows the ways of installing that the docs give, on the oldest and the newest npm.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, it } from 'node:test';
import { codeBlocks } from '../docs/doc-examples.mjs';
import { NODE_PACKAGE, run } from './consumer.mjs';
import { commitAll, createRepository } from './repository.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'install-test-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

const [UPGRADE, FROM_GIT] = codeBlocks('docs/install.md', 'sh');

/** Runs commands from the docs in a new app's folder, with that npm, and checks what they install. */
async function install(name, npm, commands) {
  const origin = join(scratch, name, 'origin');
  const withUrl = createRepository(origin);
  const [tools, app] = [join(scratch, name, 'tools'), join(scratch, name, 'app')];
  for (const folder of [tools, app]) {
    mkdirSync(folder, { recursive: true });
    await writeFile(join(folder, 'package.json'), '{ "private": true }');
  }
  run(tools, 'npm', ['install', '--prefer-offline', `npm@${npm}`, `${NODE_PACKAGE}@24`]);
  const PATH = [join(tools, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const shell = (script) => run(app, 'bash', ['-ec', script], { PATH });
  assert.ok(shell('npm --version').startsWith(`${npm}.`));
  shell(withUrl(commands));

  const render = `import '@angular/compiler';
    import { Injector } from '@angular/core';
    import { InterpolationService as Service } from 'ngx-snippet-interpolation';
    import 'ngx-snippet-interpolation/angularjs';
    console.log(Injector.create({ providers: [Service] }).get(Service).interpolate('Hi {{ a }}', { a: 'Ada' }));`;
  await writeFile(join(app, 'render.mjs'), render);
  assert.equal(shell('npm install @angular/compiler >/dev/null; node render.mjs'), 'Hi Ada\n');

  const dist = join(app, 'node_modules/ngx-snippet-interpolation/dist/interpolation');
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  assert.match(read('THIRD-PARTY-NOTICES.txt'), /MIT License[^]*Google/);
  const { sources } = JSON.parse(read('fesm2022/ngx-snippet-interpolation.mjs.map'));
  assert.ok(sources.some((source) => source.endsWith('interpolation.service.ts')));
  assert.ok(sources.includes('@angular/compiler/compiler.mjs'));
  return { origin, shell };
}

it("the README's tarball installs on npm 10", () =>
  install('tarball-10', 10, codeBlocks('README.md', 'sh')[0]));

it("the README's tarball installs on npm 12, and can be upgraded beside the old file", async () => {
  const { origin, shell } = await install('tarball-12', 12, codeBlocks('README.md', 'sh')[0]);
  const getVersion = () =>
    shell(`node -p "require('ngx-snippet-interpolation/package.json').version"`).trim();
  const installed = getVersion();
  run(origin, 'npm', ['version', '99.0.0', '--no-git-tag-version']);
  commitAll(origin);

  shell(UPGRADE.replace(installed, '99.0.0'));
  assert.equal(getVersion(), '99.0.0');
  assert.equal(shell('ls *.tgz').trim().split('\n').length, 2);
  assert.equal(shell('node render.mjs'), 'Hi Ada\n');
});

it('the git URL installs on npm 12', () => install('git-12', 12, FROM_GIT));

// Compares the built package's API with the reports beside this file. `--update` rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const packageJsonFullPath = join(root, 'package.json');
const { exports } = JSON.parse(readFileSync(packageJsonFullPath, 'utf8'));

for (const [entry, { types }] of Object.entries(exports).filter(([, each]) => each.types)) {
  const compilerOptions = { module: 'preserve', target: 'ES2022', strict: true, types: [] };
  /** @type {import('@microsoft/api-extractor').IConfigFile} */
  const configObject = {
    projectFolder: root,
    mainEntryPointFilePath: join(root, types),
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    apiReport: {
      enabled: true,
      reportFileName: entry.slice(2).replace('/', '-') || 'main',
      reportFolder: import.meta.dirname,
      reportTempFolder: join(root, 'out-tsc/api'),
    },
  };
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: undefined,
    packageJsonFullPath,
  });
  const localBuild = process.argv.includes('--update');
  if (!Extractor.invoke(config, { localBuild, printApiReportDiff: true }).succeeded) {
    console.error(`The API of "${entry}" has changed. If that is meant, run: npm run api:update`);
    process.exitCode = 1;
  }
}

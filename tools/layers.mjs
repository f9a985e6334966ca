// The ESLint rules that keep imports running one way. docs/architecture.md explains the layers.

const LIBRARY = 'projects/interpolation';
const SOURCE = `${LIBRARY}/src`;
/** From the bottom up. Each may import only those before it. `analyze/` is above the service. */
const LAYERS = [
  'errors',
  'values',
  'html',
  'syntax',
  'names',
  'render',
  'kinds',
  'questions',
  'escaping',
  'compile',
  'described',
  'check',
  'features',
];
/** The same, for the folders of `features/`. */
const FEATURES = [
  'expressions',
  'pipes',
  'blocks',
  'trusted-html',
  'include',
  'variables',
  'angularjs',
];
/** The same, for the folders of `ui/`. */
const EDITOR_PARTS = [
  'field',
  'popup',
  'list',
  'highlight',
  'gaps',
  'fill',
  'ask',
  'picker',
  'completion',
  'preview',
];
/** The files at the top of `src/`, `analyze/`, and the package's own name. */
const TOP = String.raw`/analyze/|/(interpolation\.service|interpolate\.pipe|provide-interpolation|for-editor-parts|public-api)$|^ngx-snippet-interpolation`;

const COMPILER = {
  regex: '^@angular/compiler',
  message: 'It is private API: import it in src/syntax only.',
};

/**
 * @param {string} folder
 * @param {readonly string[]} above The folders that it must not import.
 * @returns {import('eslint').Linter.Config}
 */
function keepBelow(folder, above) {
  const isInMain = !folder.startsWith('ui/');
  const folders = [...above, 'testing'].map((name) => `^\\..*/${name}/`);
  const upwards = {
    regex: (isInMain ? [TOP, ...folders] : folders).join('|'),
    message: `${folder}/ may import only from the layers below it.`,
  };
  const patterns = folder === 'syntax' ? [upwards] : [upwards, COMPILER];
  return {
    files: [`${isInMain ? SOURCE : LIBRARY}/${folder}/**/*.ts`],
    ignores: ['**/*.spec.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

/** @type {import('eslint').Linter.Config[]} */
export const layerRules = [
  {
    files: ['projects/**/*.ts'],
    // The article's steps call Angular's parser themselves, and specs watch those calls.
    ignores: [`${SOURCE}/interpolation.service.ts`, '**/*.spec.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [COMPILER] }] },
  },
  ...LAYERS.map((layer, index) => keepBelow(layer, LAYERS.slice(index + 1))),
  { ...keepBelow('features', FEATURES), files: [`${SOURCE}/features/*.ts`] },
  ...FEATURES.map((name, index) => keepBelow(`features/${name}`, FEATURES.slice(index + 1))),
  ...EDITOR_PARTS.map((name, index) => keepBelow(`ui/${name}`, EDITOR_PARTS.slice(index + 1))),
];

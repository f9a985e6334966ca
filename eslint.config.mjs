import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layerRules } from './tools/layers.mjs';

export default defineConfig(
  { ignores: ['dist', '.angular', 'out-tsc', 'tmp'] },
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    // Browser tests hand functions to the page, so both sets of globals occur in one file.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      // Scanning and escaping are about control characters.
      'no-control-regex': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.spec.ts', '**/testing/**', 'projects/e2e/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  layerRules,
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);

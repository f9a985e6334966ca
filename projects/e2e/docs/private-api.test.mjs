// A named import that Angular has removed fails the build of every app, whatever the app uses.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import ts from 'typescript';

const BUNDLES = new URL('../../../dist/interpolation/fesm2022/', import.meta.url);
/** Angular's compiler emits the names that start with `ɵɵ`, and Angular keeps those stable. */
const PRIVATE_NAME = /^ɵ(?!ɵ)/;
const DEPRECATED_LOCALE_FUNCTION = /^get(?:Locale|CurrencySymbol|NumberOfCurrencyDigits)/;

/**
 * Lists the names that a bundle imports from Angular's packages.
 * @param {string} file
 */
function findNamedImports(file) {
  const source = readFileSync(new URL(file, BUNDLES), 'utf8');
  const { statements } = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  return statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier.getText().includes('@angular/'))
    .flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
    })
    .map(({ propertyName, name }) => (propertyName ?? name).text);
}

const names = readdirSync(BUNDLES)
  .filter((file) => file.endsWith('.mjs'))
  .flatMap(findNamedImports);

it('the package imports no private name from Angular', () => {
  assert.ok(names.includes('inject'), 'The imports of the bundles were not found.');
  assert.deepEqual(
    names.filter((name) => PRIVATE_NAME.test(name)),
    [],
  );
});

it("the package imports none of Angular's deprecated locale functions by name", () => {
  assert.deepEqual(
    names.filter((name) => DEPRECATED_LOCALE_FUNCTION.test(name)),
    [],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findUnusedMethods } from './unused-methods.mjs';

test('a method is unused if only methods of its own name mention it', () => {
  const code = `
    class Parser {
      used() { return this.helper(); }
      helper() {}
      visit(node) { return node.visit(this); }
      unused() {}
      toString() {}
    }
    new Parser().used();`;
  assert.deepEqual(findUnusedMethods(code), ['visit', 'unused']);
});

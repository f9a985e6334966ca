// Reads the library's source for its messages, and compares them with the German catalog.
import { labels, messages } from 'ngx-snippet-interpolation/locales/de';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { listFiles } from '../../../tools/list-files.mjs';
import { ROOT } from './doc-examples.mjs';

/** Returns all nodes of a source file. */
function parse(file) {
  const source = readFileSync(join(ROOT, file), 'utf8');
  const nodes = [ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true)];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** Returns the text of a literal. The values in a template become `{0}`, `{1}` and so on. */
function toKey(literal) {
  if (!ts.isTemplateExpression(literal)) return literal.text;
  const rest = literal.templateSpans.map((span, index) => `{${index}}${span.literal.text}`);
  return literal.head.text + rest.join('');
}

const isMessage = (node) => ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'msg';
const isText = (node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
const creates = (node, name) => ts.isNewExpression(node) && name.test(node.expression.getText());
const show = (node) => `${node.getSourceFile().fileName}: ${node.getText()}`;
const getSlots = (text) => [...new Set(text.match(/\{\d+\}/g))].sort();

const nodes = listFiles(ROOT, 'projects/interpolation/src')
  .filter((file) => file.endsWith('.ts') && !/\.spec\.ts$|\/testing\//.test(file))
  .flatMap(parse);
// A message without a letter or a quote, such as `{0} {1}`, only joins other messages.
const keys = new Set(
  nodes
    .filter(isMessage)
    .map(({ template }) => toKey(template))
    .filter((key) => /[\p{L}"]/u.test(key)),
);

describe('the German file', () => {
  it('has an entry for each message, and no others', () => {
    assert.ok(keys.size > 200);
    assert.deepEqual(
      [...keys].filter((key) => !Object.hasOwn(messages, key)),
      [],
      'Add these.',
    );
    assert.deepEqual(
      Object.keys(messages).filter((key) => !keys.has(key)),
      [],
      'Remove these.',
    );
  });

  it('has the slots of each message in its translation', () => {
    for (const [key, text] of Object.entries(messages)) {
      assert.deepEqual(getSlots(text), getSlots(key), key);
    }
  });

  it('has each label, apart from the two that depend on the app', () => {
    const { members } = parse('projects/interpolation/ui/labels.ts').find(
      ts.isInterfaceDeclaration,
    );
    const names = members.map(({ name }) => name.text);
    assert.deepEqual(
      names.filter((name) => !labels[name]),
      ['field', 'diagnostic'],
    );
  });
});

describe('the source', () => {
  it('has no sentence outside a message, apart from the errors for developers', () => {
    const isForDevelopers = (node) => creates(node, /^(?:Type|Range)Error$/);
    const sentences = nodes
      .filter((node) => isText(node) && /[a-z]{2} .*[.?]$/i.test(toKey(node)))
      .filter((node) => !isMessage(node.parent) && !isForDevelopers(node.parent));
    assert.deepEqual(sentences.map(show), []);
  });

  it('throws no plain Error, whose text could not be translated', () => {
    assert.deepEqual(nodes.filter((node) => creates(node, /^Error$/)).map(show), []);
  });

  it('makes no message at the top level of a file, where a bundler could not remove it', () => {
    const isDeferred = (node) => ts.isFunctionLike(node) || ts.isClassLike(node);
    const atTopLevel = nodes.filter(
      (node) => isMessage(node) && !ts.findAncestor(node, isDeferred),
    );
    assert.deepEqual(atTopLevel.map(show), []);
  });
});

// Tests that the guide for agents quotes the real messages, and that its other examples have none.
import {
  createService,
  replyPipes,
  standardPipes,
  variablesOf,
  withBlocks,
  withPipes,
} from '../support/built-library.mjs';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { codeBlocks } from './doc-examples.mjs';

const PAGE = 'docs/writing-snippets.md';
const SEVERITY_LABELS = { error: 'Error', warning: 'Warning' };

const service = createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());
const { today, agent, customer, ticket, order } = JSON.parse(codeBlocks(PAGE, 'json')[0]);
const variables = [...variablesOf({ today, agent, customer, ticket, order }), 'ask.*', 'cursor'];

const toLines = (block) => block.trim().split(/\r?\n/);

/** Returns a snippet's diagnostics as the lines that the page shows. */
function getMessages(snippet) {
  return service
    .check(snippet, { variables })
    .flatMap(({ severity, message, suggestion }) => [
      `${SEVERITY_LABELS[severity]}: ${message}`,
      ...(suggestion ? [`Suggestion: ${suggestion}`] : []),
    ]);
}

it(`${PAGE}: each quoted message is the one that check gives`, () => {
  const examples = codeBlocks(PAGE, 'text message').map(toLines);
  assert.notEqual(examples.length, 0);
  for (const [snippet, ...messages] of examples) assert.deepEqual(getMessages(snippet), messages);
});

it(`${PAGE}: the snippets that it recommends have no errors or warnings`, () => {
  const lines = codeBlocks(PAGE, 'text opt-in').flatMap(toLines);
  const snippets = [
    ...lines.map((line) => line.split('→')[0]),
    ...codeBlocks(PAGE, 'text snippet'),
  ];
  assert.notEqual(snippets.length, 0);
  for (const snippet of snippets) assert.deepEqual(getMessages(snippet), [], snippet);
});

it(`${PAGE}: the loop in a bulleted list gives one bullet for each item`, () => {
  const toList = (items) => `<ul>${items.map((item) => `<li><p>${item}</p></li>`).join('')}</ul>`;
  const bullets = toLines(codeBlocks(PAGE, 'text bullets')[0]).map((line) => line.slice(2));
  const result = service.interpolate(toList(bullets), { order }, { escape: 'html' });
  assert.equal(result, toList(['2 × Lamp', '1 × Rug']));
});

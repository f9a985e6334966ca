// Runs the script for automatic replies in docs/recipes.md on the built package.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it, mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT, codeBlocks } from './doc-examples.mjs';

const PAGE = 'docs/recipes.md';
const TICKET = { customer: { firstName: 'Ada' }, order: { total: 5, paid: true } };

const script = join(ROOT, 'out-tsc/auto-reply.mjs');
mkdirSync(join(ROOT, 'out-tsc'), { recursive: true });
writeFileSync(script, codeBlocks(PAGE, 'js')[0]);

const log = mock.method(console, 'log', () => undefined);
const { createReply, reviewSnippet } = await import(pathToFileURL(script).href);
log.mock.restore();

it('the script prints what the page shows', () => {
  const output = execFileSync(process.execPath, [script], { encoding: 'utf8' });
  assert.equal(output, codeBlocks(PAGE, 'text output')[0]);
});

it('the script sends a snippet with a condition and a default on values of the ticket', () => {
  const snippet = "{% if order.paid %}Today, {{ customer.firstName ?? 'you' }}.{% endif %}";
  assert.deepEqual(reviewSnippet(snippet), { problems: [], warnings: [] });
  assert.deepEqual(createReply(snippet, TICKET), { text: 'Today, Ada.' });
});

for (const [snippet, reason] of [
  ['{{ ask.amount }}', /"ask.amount"/],
  ["{{ ask.note || 'None' }}", /"ask.note"/],
  ["{{ ask['due date'] ?? 'soon' }}", /"ask"/],
  ['{% for step in ask.steps %}{{ step }}{% endfor %}', /"ask.steps"/],
  ['{% if order.paid %}Today{% else %}{{ ask.day }}{% endif %}', /"ask.day"/],
  ['{% if cursor %}Hello{% endif %}', /"cursor"/],
  ["{{ cursor | default:'Hello' }}", /"cursor"/],
  ['Your order ⟦Order number⟧', /gap mark/],
]) {
  it(`the script rejects ${snippet}`, () => {
    assert.match(reviewSnippet(snippet).problems.join(' '), reason);
  });
}

it('the script leaves a possible blank to a person, and then sends the snippet', () => {
  const snippet = 'Klicken Sie auf [Speichern].';
  const { problems, warnings } = reviewSnippet(snippet);
  assert.deepEqual(problems, []);
  assert.match(warnings.join(' '), /blank/);
  assert.deepEqual(createReply(snippet, TICKET), { text: snippet });
});

const PAYMENT = '{% if order.paid %}Thank you.{% else %}Please pay.{% endif %}';
const GREETING = "{% if customer.title == 'f' %}Ms{% else %}Mr{% endif %}";

for (const [name, snippet, ticket, path] of [
  ['the order is null', PAYMENT, { order: null }, /"order\.paid"/],
  ['a field was renamed', PAYMENT, { order: { isPaid: true } }, /"order\.paid"/],
  ['a compared title is missing', GREETING, TICKET, /"customer\.title"/],
]) {
  it(`the script sends nothing if ${name}`, () => {
    assert.deepEqual(reviewSnippet(snippet), { problems: [], warnings: [] });
    const { text, problems } = createReply(snippet, ticket);
    assert.equal(text, undefined);
    assert.match(problems.join(' '), path);
  });
}

it('the script takes the else if the value is false, or the snippet allows for its absence', () => {
  assert.deepEqual(createReply(PAYMENT, { order: { paid: false } }), { text: 'Please pay.' });
  const guarded = '{% if order and order.paid %}Paid.{% else %}No payment.{% endif %}';
  assert.deepEqual(reviewSnippet(guarded), { problems: [], warnings: [] });
  assert.deepEqual(createReply(guarded, { order: null }), { text: 'No payment.' });
});

// The docs' own functions for `escapeValue`, judged by a CommonMark parser and by `JSON.parse`.
import { createService, standardPipes, withPipes } from '../support/built-library.mjs';
import { Parser } from 'commonmark';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertProperty } from '../support/property-runs.mjs';
import { codeBlocks } from './doc-examples.mjs';

const service = createService(withPipes(standardPipes));
const { code } = transformSync(codeBlocks('docs/security.md', 'ts').join('\n'), { loader: 'ts' });
const { markdown, json } = new Function(`${code}; return { markdown, json };`)();

const SIGNS = [
  ...'*_`~[]()<>!#+-=.:|\\&"\'{} \t\n\r',
  ...'a 1 é 😀 &amp; <b> http://a.b'.split(' '),
  '    ',
  '\n\n',
];
const values = fc.oneof(
  fc.array(fc.constantFrom(...SIGNS), { maxLength: 12 }).map((all) => all.join('')),
  fc.string({ unit: 'binary', maxLength: 8 }),
);

/** The nodes of a document that are no text, and its text. */
function parse(document) {
  const read = { nodes: [], text: '' };
  const walker = new Parser().parse(document).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    if (step.node.type === 'text') read.text += step.node.literal;
    else if (step.entering) read.nodes.push(step.node.type);
  }
  return read;
}

it('a value reads back as itself in Markdown, and adds no markup', () => {
  const shapes = fc.constantFrom(
    'Code {{ v }}.',
    '{{ v }} first',
    'One\n{{ v }} two',
    '# Re {{ v }}',
    '- Item {{ v }}\n- Next',
    '> Said {{ v | default:"" }}',
    '**Dear {{ v }} you**',
    '[Ticket {{ v }}](https://example.com)',
  );
  const property = fc.property(shapes, values, (shape, v) => {
    // CommonMark has no way to write these.
    fc.pre(!/[\0\x80-\x9f]/.test(v) && (v.trim() || !shape.includes('default')) && v);
    const [actual, plain] = [v, 'WORD'].map((each) =>
      parse(service.interpolate(shape, { v: each }, { escapeValue: markdown })),
    );
    fc.pre(!shape.includes('default') || service.interpolate('{{ v | default:"" }}', { v }));
    assert.deepEqual(actual, { nodes: plain.nodes, text: plain.text.replace('WORD', () => v) });
  });
  assertProperty(property, 20_000);
});

it('a value reads back as itself in JSON, also after a pipe', () => {
  const body = '{"text":"A {{ v }}","loud":"{{ v | uppercase }}"}';
  const property = fc.property(values, (v) => {
    const read = JSON.parse(service.interpolate(body, { v }, { escapeValue: json }));
    assert.deepEqual(read, { text: `A ${v}`, loud: v.toUpperCase() });
  });
  assertProperty(property, 20_000);
});

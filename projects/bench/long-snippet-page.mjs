// A highlighted field with 2,000 described variables. `?field=` names the field. `&size=` says how
// many times it holds 5 kB of text with ten unknown names.
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideInterpolation, withBlocks } from 'ngx-snippet-interpolation';
import { SnippetHighlight } from 'ngx-snippet-interpolation/ui';

const query = new URLSearchParams(location.search);
const GROUPS = ['customer', 'ticket', 'order', 'agent', 'custom'];
const NOUNS = 'billing shipping account contract invoice refund product warranty'.split(' ');
const DETAILS = 'Name Status Owner Region Reference Note Channel'.split(' ');

const variables = Array.from({ length: 2000 }, (_, n) => ({
  path: `${GROUPS[n % 5]}.${NOUNS[n % 8]}${DETAILS[n % 7]}${Math.floor(n / 280)}`,
  label: `Sample field ${n}`,
  description: `What sample field ${n} means.`,
  group: GROUPS[n % 5],
  type: 'text',
}));

/**
 * Returns a paragraph of 500 characters with a block, four known names and an unknown one.
 * @param {number} n
 */
function createParagraph(n) {
  const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((k) => variables[(n * 19 + k) % 2000].path);
  const misspelt = e.replace(/\.(.)(.)/, '.$2$1');
  return `Hello {{ ${a} }}, we have looked at {{ ${b} }} and at {{ ${misspelt} }}.
    {% if ${c} %}Please quote {{ ${d} }} when you reply.{% endif %} `
    .replace(/\s+/g, ' ')
    .padEnd(499, 'Thank you for your patience. ');
}

class App {
  options = { variables };
  paragraphs = Array.from({ length: 10 * Number(query.get('size')) }, (_, n) => createParagraph(n));
}

const bindings = `id="field" spellcheck="false" [ngxSnippetHighlight]="options"
  style="width: 700px; height: 400px; overflow: auto"`;
const template =
  query.get('field') === 'textarea'
    ? `<textarea ${bindings} [value]="paragraphs.join('\\n')"></textarea>`
    : `<div contenteditable="true" ${bindings}>@for (text of paragraphs; track $index) {<p>{{ text }}</p>}</div>`;
Component({ selector: 'app-root', imports: [SnippetHighlight], template })(App);
bootstrapApplication(App, { providers: [provideInterpolation(withBlocks())] });

// The page for finding.test.mjs: a picker with keywords, groups and a trigger that a test can set,
// on the field that `?field=` names. The field also has completion and highlighting.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { SnippetCompletion, SnippetHighlight, SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { EDITORS } from './start-editor.mjs';

const LETTER =
  'Dear {{ name }},\n\nwe are sorry that your parcel is late. It left our warehouse on Monday, and the carrier has promised to deliver it by Friday.\n\nKind regards,\nSupport';
const SNIPPETS = [
  ['late', 'Late delivery', 'Orders', LETTER],
  ['pw', 'Password reset: send a link', 'Account', 'Your link, {{ name }}.', ['login']],
  ['rf', 'Refund', 'Billing', 'We refund you.', ['money back', 'chargeback']],
  ['list', 'Order items', 'Orders', 'Your items.'],
  ['wait', 'Ready in a day or more', 'Orders', 'Please wait.'],
  ['jp', '返金のお知らせ', 'Billing', '返金します。'],
  ['bad', 'Broken', 'Orders', '{{ a() }}'],
  ...Array.from({ length: 20 }, (_, n) => [`n${n}`, `Note ${n}`, 'Notes', LETTER]),
].map(([shortcut, title, folder, text, tags]) => ({ shortcut, title, folder, text, tags }));

class App {
  snippets = SNIPPETS;
  context = { name: 'Ada' };
  variables = ['name'];
  trigger = signal('/');
  getKeywords = ({ tags }) => tags;
  getGroup = ({ folder }) => folder;

  async ngAfterViewInit() {
    const element = document.querySelector('#field');
    const editor = await EDITORS[name]?.(element);
    this.read = () => (editor ? toText(editor.read()) : element.value);
    window.app = this;
  }
}

function toText(markup) {
  const { body } = new DOMParser().parseFromString(markup.replaceAll('\n', ''), 'text/html');
  for (const block of body.querySelectorAll(':is(p, div):not(:first-child), body > div')) {
    block.prepend('\n');
  }
  return body.textContent.replaceAll('\u00a0', ' ');
}

const name = new URLSearchParams(location.search).get('field');
const directives = `#picker="ngxSnippetPicker" [ngxSnippetPicker]="snippets" [snippetContext]="context"
  [snippetKeywords]="getKeywords" [snippetGroup]="getGroup" [snippetTrigger]="trigger()"
  [ngxSnippetCompletion]="variables" [ngxSnippetHighlight]="{ variables }"`;
const field =
  name === 'textarea'
    ? `<textarea id="field" aria-label="Reply" rows="3" style="width: 95%" ${directives}></textarea>`
    : `<div ${directives}><div id="field"></div></div>`;

Component({
  selector: 'app-root',
  imports: [SnippetCompletion, SnippetHighlight, SnippetPicker],
  template: `<main style="font-family: sans-serif"><div id="scroller">${field}</div>
    <button type="button" (click)="picker.open()">Snippets</button></main>`,
})(App);
bootstrapApplication(App);

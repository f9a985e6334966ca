// The page for strict-hosts.test.mjs. `?field=` names the field, and `&encapsulation=` that of the app.
import '@angular/compiler';
import { Component, ViewEncapsulation, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  SnippetCompletion,
  SnippetHighlight,
  SnippetPicker,
  SnippetPreview,
} from 'ngx-snippet-interpolation/ui';

const query = new URLSearchParams(location.search);
const bindings = `id="field" [ngxSnippetPicker]="snippets" [ngxSnippetCompletion]="variables"
  [snippetContext]="context" [snippetOptions]="optionsOf" markMissing ${query.has('ask') ? 'askForMissing' : ''}
  ${query.has('highlight') ? '[ngxSnippetHighlight]="{ variables }"' : ''}`;
/** @type {Record<string, string>} */
const FIELDS = {
  textarea: `<textarea ${bindings}></textarea>`,
  input: `<input ${bindings} />`,
  contenteditable: `<div contenteditable="true" ${bindings}></div>`,
  frame: `<div ${bindings}><iframe></iframe></div>`,
  combobox: `<input ${bindings} role="combobox" aria-controls="own" aria-activedescendant="own-1"
    aria-expanded="false" aria-haspopup="grid" aria-autocomplete="both" />`,
};

class App {
  variables = ['name'];
  context = { name: '<Ada>' };
  text = signal('<b>{{ name }}</b><img src="data:," onerror="window.hasRun = true">');
  optionsOf = ({ isHtml = false }) => ({ escape: isHtml ? 'html' : 'none' });
  snippets = [
    {
      shortcut: 'html',
      title: 'Formatted',
      isHtml: true,
      text: `<p onclick="window.hasRun = true">Hi <b>{{ name }}</b> <i title="{{ note }}">there</i>
        <img src="data:," onerror="window.hasRun = true"><iframe srcdoc="x"></iframe></p>`,
    },
    { shortcut: 'lines', title: 'Many lines', text: '1\n2\n3\n4\n5\n{{ name }}' },
    ...Array.from({ length: 44 }, (_, index) => ({ title: `Reply ${index + 3}`, text: 'Soon' })),
  ].filter((snippet) => !(query.has('plain') && 'isHtml' in snippet));

  ngAfterViewInit() {
    const frame = document.querySelector('iframe')?.contentDocument;
    if (frame) frame.body.contentEditable = 'true';
    Object.assign(window, { app: this });
  }
}

Component({
  selector: 'app-root',
  imports: [SnippetCompletion, SnippetHighlight, SnippetPicker, SnippetPreview],
  encapsulation:
    ViewEncapsulation[
      /** @type {keyof typeof ViewEncapsulation} */ (query.get('encapsulation') ?? 'None')
    ],
  template: `<button id="previous">Previous</button>
    ${FIELDS[query.get('field') ?? 'textarea']}
    <button id="next">Next</button>
    <ngx-snippet-preview [text]="text()" [context]="context" [options]="{ escape: 'html', variables }"
      fixable (fixed)="text.set($event)" />`,
})(App);

bootstrapApplication(App);

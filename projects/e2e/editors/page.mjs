// The page for the tests: the picker and completion around the editor that `?editor=` names.
// With `&plain` it has no completion, and with `&marks` it marks gaps instead of asking.
// With `&marks&asks` it does both. `&highlight` adds highlighting, and `&shadow` a shadow root.
import '@angular/compiler';
import { Component, ElementRef, ViewEncapsulation, computed, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationService,
  provideInterpolation,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  SnippetCompletion,
  SnippetHighlight,
  SnippetPicker,
  findGaps,
} from 'ngx-snippet-interpolation/ui';
import { EDITORS } from './start-editor.mjs';

const query = new URLSearchParams(location.search);
const name = query.get('editor');
const bindings = `#picker="ngxSnippetPicker" [ngxSnippetPicker]="snippets()" [snippetContext]="context()" [snippetStatus]="status()"
  [snippetOptions]="optionsOf" ${query.has('marks') ? 'markMissing' : ''} ${query.has('marks') && !query.has('asks') ? '' : 'askForMissing'} (snippetInserted)="inserted.push($event)"
  ${query.has('plain') ? '' : '#completion="ngxSnippetCompletion" [ngxSnippetCompletion]="variables()"'}
  ${query.has('highlight') ? 'ngxSnippetHighlight spellcheck="false"' : ''}`;
const textarea = `<textarea rows="6" cols="60" [formControl]="control" ${bindings}></textarea>`;
const FIELDS = {
  textarea: `<div id="box" style="height: 200px; overflow: auto">${textarea}<div style="height: 900px"></div></div>`,
  shadow: `${textarea}<div style="height: 900px"></div>`,
  input: `<input size="80" [formControl]="control" ${bindings} />`,
};

class App {
  host = inject(ElementRef).nativeElement;
  root = this.host.shadowRoot ?? this.host;
  service = inject(InterpolationService);
  control = new FormControl('');
  inserted = [];
  variables = signal(['name', 'order.items[].name']);
  status = signal(undefined);
  context = signal({
    name: '<Ada> & Co',
    url: 'https://example.com/t/7',
    order: { items: [{ name: 'Lamp' }, { name: 'Rug' }] },
  });
  optionsOf = ({ isHtml }) => ({ escape: isHtml ? 'html' : 'none' });
  snippets = signal([
    { shortcut: 'hi', title: 'Greeting', text: 'Hi {{ name }},' },
    { shortcut: 'two', title: 'Two lines', text: 'One\nTwo' },
    { shortcut: 'url', title: 'Tracking link', text: '{{ url }}' },
    {
      shortcut: 'refund',
      title: 'Refund issued',
      isHtml: true,
      text: `<p>Dear <b>{{ name }}</b>,</p><ul><li>{% for i in order.items %}</li><li>{{ i.name }}</li><li>{% endfor %}</li></ul><p>You get {{ ask.refundAmount | currency:'EUR' }} in five days. <a href="{{ url }}">Details</a><img src="data:," onerror="window.isOwned = true"></p>`,
    },
  ]);

  /** Makes the context a signal that throws, like the `value` of a failed resource. */
  failToLoad() {
    this.context.set(
      computed(() => {
        throw new Error('No connection.');
      }),
    );
  }

  getField() {
    return this.root.querySelector('textarea, [contenteditable=true]');
  }

  gaps() {
    return findGaps(this.read()).map(({ label }) => label);
  }

  async ngAfterViewInit() {
    const element = this.root.querySelector('#editor');
    this.editor = element && (await EDITORS[name](element));
    this.read = this.editor?.read ?? (() => this.control.value);
    window.app = this;
  }
}

Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, SnippetCompletion, SnippetHighlight, SnippetPicker],
  encapsulation:
    name === 'shadow' || query.has('shadow') ? ViewEncapsulation.ShadowDom : ViewEncapsulation.None,
  template: `${FIELDS[name] ?? `<div ${bindings}><div id="editor"></div></div>`}
    <button type="button" (click)="picker.open()">Snippets</button>
    ${query.has('plain') ? '' : '<button type="button" (click)="completion.open()">Insert variable</button>'}`,
})(App);

bootstrapApplication(App, {
  providers: [provideInterpolation(withPipes(standardPipes), withBlocks())],
});

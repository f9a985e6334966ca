import '@angular/compiler';
import { Component, ErrorHandler, ViewChild, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { InterpolationService } from 'ngx-snippet-interpolation';
import {
  SnippetCompletion,
  SnippetHighlight,
  SnippetPicker,
  SnippetPreview,
  noGapsValidator,
  snippetValidator,
} from 'ngx-snippet-interpolation/ui';
import assert from 'node:assert/strict';
import { test } from 'node:test';

/** Renders a template on the server, destroys the app, and returns the page. Any error fails the test. */
async function renderAndDestroy(template) {
  const errors = [];
  let isDestroyed = false;
  class App {
    snippets = [{ title: 'Greeting', text: 'Hi {{ name }}' }];
    text = '<b>{{ name }}</b> {{ nmae }}';
    control = new FormControl('{{ a() }} ⟦Name⟧', [
      snippetValidator(inject(InterpolationService)),
      noGapsValidator,
    ]);

    ngAfterViewInit() {
      this.opened?.open();
    }

    ngOnDestroy() {
      isDestroyed = true;
    }
  }
  ViewChild('opened')(App.prototype, 'opened');
  Component({
    selector: 'app-root',
    imports: [
      ReactiveFormsModule,
      SnippetCompletion,
      SnippetHighlight,
      SnippetPicker,
      SnippetPreview,
    ],
    template,
  })(App);
  const providers = [
    provideServerRendering(),
    { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
  ];
  const page = await renderApplication(
    (server) => bootstrapApplication(App, { providers }, server),
    { document: '<app-root></app-root>' },
  );
  assert.deepEqual({ errors, isDestroyed }, { errors: [], isDestroyed: true });
  return page;
}

const DIRECTIVES = {
  'the picker': '[ngxSnippetPicker]="snippets" askForMissing markMissing',
  'a picker that the app opens': '[ngxSnippetPicker]="snippets" #opened="ngxSnippetPicker"',
  completion: `[ngxSnippetCompletion]="['name']"`,
  highlighting: `[ngxSnippetHighlight]="{ variables: ['name'] }"`,
};

for (const [name, bindings] of Object.entries(DIRECTIVES)) {
  test(`${name} is rendered and destroyed on a server, on every kind of host`, async () => {
    const page = await renderAndDestroy(`
      <textarea ${bindings}></textarea>
      <input ${bindings} />
      <div contenteditable="true" ${bindings}></div>
      <div ${bindings}><iframe></iframe></div>`);
    assert.match(page, /<textarea.*<input.*contenteditable.*<iframe/s);
  });
}

test('the preview is rendered and destroyed on a server', async () => {
  const page = await renderAndDestroy(`<ngx-snippet-preview fixable [text]="text"
    [context]="{ name: 'Ada' }" [options]="{ escape: 'html', variables: ['name'] }" />`);
  assert.match(page, /<b><mark class="value" title="name">Ada<\/mark><\/b>/);
});

test('the validators run on a server', async () => {
  const page = await renderAndDestroy(`<textarea [formControl]="control"></textarea>
    <p>{{ control.errors.snippet.length }} error, gap: {{ control.errors.gaps }}</p>`);
  assert.match(page, /1 error, gap: Name/);
});

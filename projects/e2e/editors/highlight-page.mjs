// The page for highlight.test.mjs: highlighting and completion on the field that `?field=` names,
// and a second highlighted field. With `&marks`, the first field has only a picker that marks gaps.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
// The package exports its themes only to style sheets.
import './node_modules/@angular/material/prebuilt-themes/azure-blue.css';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideInterpolation, withBlocks } from 'ngx-snippet-interpolation';
import { SnippetCompletion, SnippetHighlight, SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { EDITORS } from './start-editor.mjs';

const query = new URLSearchParams(location.search);
const name = query.get('field');
const directives = query.has('marks')
  ? `[ngxSnippetPicker]="snippets" markMissing`
  : `[ngxSnippetHighlight]="options()" [ngxSnippetCompletion]="options().variables"`;
const control = `id="field" spellcheck="false" [formControl]="control" ${directives}`;
const FIELDS = {
  textarea: `<div id="scroller" style="height: 160px; overflow: auto">
    <label>Snippet <textarea rows="6" cols="50" ${control}></textarea></label>
    <div style="height: 400px"></div></div>`,
  input: `<label>Snippet <input size="60" ${control} /></label>`,
  material: `<mat-form-field appearance="outline" style="width: 480px"><mat-label>Snippet</mat-label>
    <textarea matInput rows="5" ${control}></textarea></mat-form-field>`,
};

class App {
  control = new FormControl('');
  options = signal({ variables: ['name', 'vip', 'order.total'], escape: 'html' });
  snippets = [{ shortcut: 'x', title: 'Sample', text: 'Dear {{ firstName }}, hello' }];
  isShown = signal(true);

  async ngAfterViewInit() {
    const editor = await EDITORS[name]?.(document.querySelector('#editor'));
    this.read = editor?.read ?? (() => this.control.value);
    this.write = editor?.write ?? ((text) => this.control.setValue(text));
    window.app = this;
  }
}

Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    MatInputModule,
    SnippetCompletion,
    SnippetHighlight,
    SnippetPicker,
  ],
  template: `<main>${FIELDS[name] ?? `<div id="host" ${directives}><div id="editor"></div></div>`}
    <button type="button">Save</button>
    @if (isShown()) {
      <div id="other" role="textbox" aria-label="Other" contenteditable="true" ngxSnippetHighlight></div>
    }</main>`,
})(App);

bootstrapApplication(App, { providers: [provideInterpolation(withBlocks())] });

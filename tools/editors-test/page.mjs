// The page for the tests: the picker and completion around the editor that `?editor=` names.
import '@angular/compiler';
import { Component, ElementRef, ViewEncapsulation, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { Editor } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';
import { Bold, ClassicEditor, Essentials, Link, List, Paragraph } from 'ckeditor5';
import 'ckeditor5/ckeditor5.css';
import {
  provideInterpolation,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetCompletion, SnippetPicker } from 'ngx-snippet-interpolation/ui';
import Quill from 'quill';
import 'quill/dist/quill.core.css';

/** Each starts an editor in an element, and gives the function that reads its own model. */
const EDITORS = {
  quill(element) {
    const quill = new Quill(element);
    return () => quill.getSemanticHTML();
  },
  tiptap(element) {
    const editor = new Editor({ element, extensions: [StarterKit] });
    return () => editor.getHTML();
  },
  async tinymce(target) {
    const [editor] = await window.tinymce.init({
      target,
      license_key: 'gpl',
      plugins: 'lists link autolink',
    });
    return () => editor.getContent();
  },
  async ckeditor(element) {
    const plugins = [Essentials, Paragraph, Bold, Link, List];
    const editor = await ClassicEditor.create(element, { licenseKey: 'GPL', plugins });
    return () => editor.getData();
  },
  bare(element) {
    element.contentEditable = 'true';
    element.style.minHeight = '100px';
    return () => element.innerHTML;
  },
};

const name = new URLSearchParams(location.search).get('editor');
const bindings = `#picker="ngxSnippetPicker" [ngxSnippetPicker]="snippets()" [snippetContext]="context"
  [snippetOptions]="optionsOf" askForMissing (snippetInserted)="inserted.push($event)"
  [ngxSnippetCompletion]="variables"`;
const textarea = `<textarea rows="6" cols="60" [formControl]="control" ${bindings}></textarea>`;
const FIELDS = {
  textarea: `<div id="box" style="height: 200px; overflow: auto">${textarea}<div style="height: 900px"></div></div>`,
  shadow: `${textarea}<div style="height: 900px"></div>`,
  input: `<input size="80" [formControl]="control" ${bindings} />`,
};

class App {
  host = inject(ElementRef).nativeElement;
  control = new FormControl('');
  inserted = [];
  variables = ['name', 'order.items[].name'];
  context = {
    name: '<Ada> & Co',
    url: 'https://example.com/t/7',
    order: { items: [{ name: 'Lamp' }, { name: 'Rug' }] },
  };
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

  async ngAfterViewInit() {
    const element = this.host.querySelector('#editor');
    this.read = element ? await EDITORS[name](element) : () => this.control.value;
    window.app = this;
  }
}

Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, SnippetCompletion, SnippetPicker],
  encapsulation: name === 'shadow' ? ViewEncapsulation.ShadowDom : ViewEncapsulation.None,
  template: `${FIELDS[name] ?? `<div ${bindings}><div id="editor"></div></div>`}
    <button type="button" (click)="picker.open()">Snippets</button>`,
})(App);

bootstrapApplication(App, {
  providers: [provideInterpolation(withPipes(standardPipes), withBlocks())],
});

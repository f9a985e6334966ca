// The page for questions.test.mjs: a reply with a subject line, and a preview of the same snippet.
import '@angular/compiler';
import { Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationService,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetPicker, SnippetPreview } from 'ngx-snippet-interpolation/ui';

class App {
  service = inject(InterpolationService);
  context = { ticket: signal({ id: 7 }) };
  snippet = signal({ title: 'Parcel', text: '' });
  subject = signal('');
  hasPreview = signal(false);
  optionsOf = ({ escape }) => ({ escape });
  variablesOf = ({ variables }) => variables;

  constructor() {
    window.app = this;
  }

  onInserted({ snippet, answers, context }) {
    this.answers = answers;
    this.subject.set(this.service.interpolate(snippet.subject ?? '', context));
  }
}

Component({
  selector: 'app-root',
  imports: [SnippetPicker, SnippetPreview],
  template: `<main style="font-family: sans-serif">
    <h1>{{ subject() || 'No subject' }}</h1>
    <textarea aria-label="Reply" askForMissing markMissing [ngxSnippetPicker]="[snippet()]"
      [snippetContext]="context" [snippetOptions]="optionsOf" [snippetVariables]="variablesOf"
      (snippetInserted)="onInserted($event)"></textarea>
    @if (hasPreview()) {
      <ngx-snippet-preview askForMissing [text]="snippet().text" [options]="{ variables: snippet().variables }" />
    }
  </main>`,
})(App);

bootstrapApplication(App, {
  providers: [provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks())],
});

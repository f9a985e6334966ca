// A textarea with the picker and one snippet of 400 lines.
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { CONTEXTS, snippet } from './workload.mjs';

class App {
  snippets = [
    { title: 'Long', text: Array.from({ length: 400 }, (_, n) => snippet(n)).join('\n') },
  ];
  context = CONTEXTS[0];
}

const template =
  '<textarea rows="9" cols="80" [ngxSnippetPicker]="snippets" [snippetContext]="context"></textarea>';
Component({ selector: 'app-root', imports: [SnippetPicker], template })(App);
bootstrapApplication(App);

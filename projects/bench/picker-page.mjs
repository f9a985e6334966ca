// A textarea with the picker and as many snippets as `?count=` says, with keywords and groups.
import '@angular/compiler';
import { Component, enableProdMode } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { CONTEXTS, snippet } from './workload.mjs';

const SUBJECTS = ['Password', 'Refund', 'Order', 'Invoice', 'Réponse', 'Delivery', 'Account'];
const EVENTS = ['reset', 'delayed', 'confirmed', 'changed', 'closed', 'überprüft'];
const ACTIONS = ['send a link', 'ask for details', 'apologize', 'list the items', 'follow up'];
const KEYWORDS = ['money back', 'login', 'parcel', 'tracking', 'receipt', 'warranty', 'voucher'];
const CLOSING = '\n\nWe’re here from Monday to Friday if you have any other questions.'.repeat(3);

/** @type {(list: string[], n: number) => string} */
const pick = (list, n) => list[n % list.length];

class App {
  snippets = Array.from(
    { length: Number(new URLSearchParams(location.search).get('count')) },
    (_, n) => ({
      shortcut: `s${n}`,
      title: `${pick(SUBJECTS, n)} ${pick(EVENTS, n)}: ${pick(ACTIONS, n)} ${n}`,
      text: snippet(n) + CLOSING,
      tags: [pick(KEYWORDS, n >> 1), pick(KEYWORDS, n >> 3), `topic${n % 300}`],
      folder: `Team ${n % 40}`,
    }),
  );
  context = CONTEXTS[0];
  getKeywords = (/** @type {{ tags: string[] }} */ { tags }) => tags;
  getGroup = (/** @type {{ folder: string }} */ { folder }) => folder;
}

const template = `<textarea rows="9" cols="80" [ngxSnippetPicker]="snippets" [snippetContext]="context"
  [snippetKeywords]="getKeywords" [snippetGroup]="getGroup"></textarea>`;
enableProdMode();
Component({ selector: 'app-root', imports: [SnippetPicker], template })(App);
bootstrapApplication(App);

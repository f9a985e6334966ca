import '@angular/compiler';
import { Component, Injector } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { InterpolatePipe, InterpolationService } from 'ngx-snippet-interpolation';

const context = { name: '<Ada>', id: 'a/b' };
const injector = Injector.create({ providers: [InterpolationService] });
const hasDom = 'document' in globalThis || 'DOMParser' in globalThis;
const mail = injector
  .get(InterpolationService)
  .interpolate('<a href="/t/{{ id }}">{{ <b>name</b> }}</a>', context, { escape: 'html' });

const App = Component({
  selector: 'app-root',
  imports: [InterpolatePipe],
  template: '<p>{{ snippet | interpolate: context }}</p>',
})(
  class {
    snippet = 'Hi {{ name }}';
    context = context;
  },
);
const page = await renderApplication(
  (server) => bootstrapApplication(App, { providers: [provideServerRendering()] }, server),
  { document: '<app-root></app-root>' },
);

console.log(JSON.stringify({ hasDom, mail, page }));

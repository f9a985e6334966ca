import { ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import {
  Routes,
  provideRouter,
  withComponentInputBinding,
  withHashLocation,
} from '@angular/router';
import {
  provideInterpolation,
  standardPipes,
  withExpressions,
  withPipes,
} from 'ngx-snippet-interpolation';
import { DeskPage } from './desk/desk-page';

const routes: Routes = [
  { path: 'tickets', component: DeskPage, title: 'Tickets · Sample helpdesk' },
  {
    path: 'snippets',
    loadComponent: () => import('./snippets/snippets-page').then((page) => page.SnippetsPage),
    title: 'Snippets · Sample helpdesk',
  },
  { path: '**', redirectTo: 'tickets' },
];

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Hash URLs let any static file server host the build.
    provideRouter(routes, withHashLocation(), withComponentInputBinding()),
    provideInterpolation(withPipes(standardPipes), withExpressions()),
  ],
};

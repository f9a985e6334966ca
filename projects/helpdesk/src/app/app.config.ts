import { ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import {
  Routes,
  provideRouter,
  withComponentInputBinding,
  withHashLocation,
} from '@angular/router';
import {
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';

const routes: Routes = [
  {
    path: 'tickets',
    loadComponent: () => import('./desk/desk-page').then((page) => page.DeskPage),
    title: 'Tickets · Sample helpdesk',
  },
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
    provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks()),
  ],
};

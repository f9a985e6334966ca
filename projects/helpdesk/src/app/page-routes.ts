import { Routes } from '@angular/router';
import {
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetContext } from './tickets/snippet-context';

export const PAGE_PROVIDERS = [
  provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks()),
  SnippetContext,
];

/** The two pages. They are loaded lazily, which keeps the library out of the app's first load. */
export const PAGE_ROUTES: Routes = [
  {
    path: '',
    providers: PAGE_PROVIDERS,
    children: [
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
    ],
  },
];

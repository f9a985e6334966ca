import { inject } from '@angular/core';
import { Route, Routes, createUrlTreeFromSnapshot } from '@angular/router';
import {
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { Conversations } from './desk/conversations';
import { SnippetStore } from './snippets/snippet-store';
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
        ...withDefaultId(() => inject(Conversations).lastOpened.ticket.id),
      },
      {
        path: 'snippets',
        loadComponent: () => import('./snippets/snippets-page').then((page) => page.SnippetsPage),
        title: 'Snippets · Sample helpdesk',
        ...withDefaultId(() => inject(SnippetStore).snippets().at(0)?.id),
      },
      { path: '**', redirectTo: 'tickets' },
    ],
  },
];

/** Adds an id to a URL that has none, so that Back returns to the same ticket or snippet. */
function withDefaultId(getId: () => string | number | undefined): Route {
  return {
    runGuardsAndResolvers: 'always',
    canActivate: [
      (route) => {
        const id = route.queryParams['id'] ? undefined : getId();
        return id === undefined || createUrlTreeFromSnapshot(route, [], { id });
      },
    ],
  };
}

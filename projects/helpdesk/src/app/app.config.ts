import { ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import {
  Routes,
  provideRouter,
  withComponentInputBinding,
  withHashLocation,
} from '@angular/router';

const routes: Routes = [
  { path: '', loadChildren: () => import('./page-routes').then((file) => file.PAGE_ROUTES) },
];

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // Hash URLs let any static file server host the build.
    provideRouter(routes, withHashLocation(), withComponentInputBinding()),
  ],
};

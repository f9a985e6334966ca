import { DestroyRef, inject } from '@angular/core';

/** Lets the browser ask before a reload or a closed tab drops work. Call it in an injection context. */
export function askBeforeLeaving(hasUnsavedWork: () => boolean): void {
  const ask = (event: Event): void => {
    if (hasUnsavedWork()) event.preventDefault();
  };
  window.addEventListener('beforeunload', ask);
  inject(DestroyRef).onDestroy(() => window.removeEventListener('beforeunload', ask));
}

import { DestroyRef, Injector } from '@angular/core';
import { Target } from '../list/list-source';
import { Filled } from '../picker/fill-snippet';
import { SnippetFiller } from '../picker/snippet-filler';
import { showBeside } from '../show-beside';
import { AskForm, Request } from './ask-form';
import { Answers } from './questions';

/** A snippet that was chosen, and lacks values. */
interface Chosen {
  readonly title: string;
  readonly filler: SnippetFiller;
  fill(answers: Answers): Filled;
  insert(filled: Filled, target: Target): void;
}

/** Opens the form beside a picker's host, and returns to the field when it is done. */
export function openForm(
  chosen: Chosen,
  host: HTMLElement,
  target: Target,
  injector: Injector,
): void {
  const { field, end } = target;
  const draft = field.read().text;
  const form = showBeside(host, AskForm, injector);
  const stopWaiting = injector.get(DestroyRef).onDestroy(() => form.destroy());
  const close = (): void => {
    stopWaiting();
    form.destroy();
    field.select(end);
  };
  const request: Request = {
    title: chosen.title,
    filler: chosen.filler,
    field: field.element,
    cancel: close,
    submit(answers) {
      const filled = chosen.fill(answers);
      close();
      // If the app has changed the draft meanwhile, the trigger's place means nothing any more.
      const { text } = field.read();
      const atEnd = { field, start: text.length, end: text.length };
      if (field.isEditable()) chosen.insert(filled, text === draft ? target : atEnd);
    },
  };
  form.setInput('request', request);
  form.changeDetectorRef.detectChanges();
  form.instance.show();
}

import { DestroyRef, Injector } from '@angular/core';
import { FilledSnippet } from '../fill/fill-snippet';
import { Answers } from '../fill/questions';
import { FieldRange } from '../list/list-source';
import { showBeside } from '../popup/show-beside';
import { AskForm, FormRequest } from './ask-form';

/** A chosen snippet that lacks values, with the picker's functions to fill it in and insert it. */
interface ChosenSnippet extends Pick<FormRequest, 'title' | 'filler' | 'statusMessage' | 'cancel'> {
  fill(answers: Answers): FilledSnippet;
  insert(filled: FilledSnippet, answers: Answers, target: FieldRange): void;
}

/** Opens the form next to a picker's host. When the form closes, the focus returns to the field. */
export function openForm(
  chosen: ChosenSnippet,
  host: HTMLElement,
  target: FieldRange,
  injector: Injector,
): void {
  const { field, end } = target;
  const draft = field.read().text;
  const close = (): void => {
    removeDestroyCallback();
    form.destroy();
    field.select(end);
  };
  const request: FormRequest = {
    ...chosen,
    field: field.element,
    cancel() {
      close();
      if (field.isEditable() && field.read().text === draft) chosen.cancel();
    },
    submit(answers) {
      const filled = chosen.fill(answers);
      close();
      // If the app changed the draft while the form was open, the target range is out of date. The
      // snippet then goes at the end, where it overwrites nothing.
      const { text } = field.read();
      const atEnd = { field, start: text.length, end: text.length };
      if (field.isEditable()) chosen.insert(filled, answers, text === draft ? target : atEnd);
    },
  };
  const form = showBeside(host, AskForm, injector, { request });
  const removeDestroyCallback = injector.get(DestroyRef).onDestroy(() => form.destroy());
  form.instance.show();
}

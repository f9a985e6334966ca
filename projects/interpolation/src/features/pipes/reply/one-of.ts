import { RenderError, msg } from '../../../errors/message';
import { areEqual, rejectValue } from '../../../kinds/operations';
import { printClassified } from '../../../kinds/plain-values';
import { CallOptions } from '../../../values/call-options';
import { excerpt } from '../../../values/print-value';
import { isEmptyText } from '../../../values/spaces';
import { LibraryPipe, classifyInput } from '../library-pipe';

/**
 * `carrier | oneOf:'Post':'Courier'` passes on a value that equals one of its arguments, and rejects
 * any other. The picker's form offers the arguments as a choice.
 */
export class OneOf extends LibraryPipe {
  readonly input = 'text';
  readonly takesChoices = true;

  transform(options: CallOptions, value: unknown, ...choices: unknown[]): unknown {
    if (!choices.length)
      throw new RenderError(msg`Give the choices, as in oneOf:'Post':'Courier'.`);
    const classified = classifyInput(value);
    if (isEmptyText(printClassified(classified, options))) return undefined;
    if (choices.some((choice) => areEqual(value, choice, options))) return value;
    const texts = choices.map((choice) => excerpt(printClassified(classifyInput(choice), options)));
    const hint = msg`Use one of ${texts.join(', ')}.`;
    return rejectValue(classified, (given) => msg`The choices do not include ${given}.`, hint);
  }
}

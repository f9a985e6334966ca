import { FormControl } from '@angular/forms';
import { labels, messages } from 'ngx-snippet-interpolation/locales/de';
import { snippetValidator } from 'ngx-snippet-interpolation/ui';
import {
  analyzeSnippet,
  includeSnippet,
  replyPipes,
  standardPipes,
  withBlocks,
  withLimits,
  withMessages,
  withPipes,
} from '../public-api';
import { createService, errorOf } from '../testing/create-service';
import { TAGS } from './blocks/tags/all-blocks';

const UNKNOWN = 'There is no variable "{0}". {1}';
const ENGLISH = 'There is no variable "x". Check its spelling.';

function checkWith(catalog: Record<string, unknown>) {
  return createService(withMessages(catalog)).check('{{ x }}', { variables: ['name'] })[0].message;
}

describe('withMessages', () => {
  const createGerman = (...features) =>
    createService(withPipes(standardPipes), withBlocks(), withMessages(messages), ...features);

  it('gives check, thrown errors, the analysis and the validator the same message', () => {
    const [service, text] = [createGerman(), '{% if a %}'];
    const message = 'Zu diesem {% if %} fehlt das {% endif %}. Fügen Sie es hinzu.';
    const error = errorOf(() => service.compile(text));
    expect(service.check(text)[0].message).toBe(message);
    expect(error.diagnostics[0].message).toBe(message);
    expect(error.message).toContain(`Zeile 1, Spalte 1: ${message}`);
    expect(analyzeSnippet(service, text).diagnostics[0].message).toBe(message);
    expect(snippetValidator(service)(new FormControl(text))?.['snippet'][0].message).toBe(message);
  });

  it('translates the words in a slot, the cause of a render error, and a limit', () => {
    const service = createGerman(withLimits({ maxTextLength: 30 }));
    const context = { a: [1, 2], inner: includeSnippet(service.compile('{{ a | date }}')) };
    expect(errorOf(() => service.interpolate('{{ inner }}', context)).message).toContain(
      'Darin, bei „a | date“: Dieser Wert passt nicht zu dieser Pipe: eine Liste. Das ist kein',
    );
    expect(service.check('x'.repeat(31))[0].message).toContain('Der Textbaustein ist zu lang');
  });

  it('lets a translation change the order of the slots, and leaves other messages English', () => {
    expect(checkWith({ [UNKNOWN]: '{1} ({0}?)' })).toBe('Check its spelling. (x?)');
    expect(checkWith({})).toBe(ENGLISH);
  });

  it('gives the English message for an entry that cannot be used', () => {
    for (const entry of [null, 7, {}, ['a'], () => 'a', '', ' ', '{0} {2}']) {
      expect(checkWith({ [UNKNOWN]: entry })).toBe(ENGLISH);
    }
    expect(checkWith(Object.create({ [UNKNOWN]: 'inherited' }))).toBe(ENGLISH);
  });

  it("neither translates nor searches text from the context or from an app's pipe", () => {
    const fail = () => {
      throw new Error('Remove it.');
    };
    const service = createGerman(withPipes({ fail }));
    const messageOf = (text: string) =>
      errorOf(() => service.interpolate(text, { a: '{0} $& {1}' })).diagnostics[0].message;
    expect(messageOf('{{ a | fail }}')).toMatch(/eingesetzt werden. Remove it.$/);
    expect(messageOf('{{ a | number }}')).toContain('"{0} $& {1}" (Text)');
  });

  it('rejects a catalog that is not an object', () => {
    expect(() => withMessages(undefined as never)).toThrowError(TypeError, /needs an object/);
  });
});

describe('the German labels', () => {
  it('describe every pipe and every tag', () => {
    const pipes = Object.keys({ ...standardPipes, ...replyPipes });
    const tags = [...TAGS].flatMap(([name, definition]) => (definition ? name : []));
    expect(pipes.filter((name) => !labels.pipeDescription?.(name))).toEqual([]);
    expect(tags.filter((name) => !labels.tagDescription?.(name))).toEqual([]);
  });
});

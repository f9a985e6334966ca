import { SnippetVariable, replyPipes, withPipes } from '../../../public-api';
import { createBlockService, createService, errorOf } from '../../../testing/create-service';

describe('oneOf', () => {
  const CARRIER = "{{ carrier | oneOf:'Post':'Courier' }}";
  const getCodes = (text: string, variables?: SnippetVariable[]) =>
    createBlockService()
      .check(text, { variables })
      .map(({ code }) => code);

  it('passes on a value that equals one of its arguments', () => {
    const service = createBlockService();
    expect(service.interpolate(CARRIER, { carrier: 'Post' })).toBe('Post');
    expect(service.interpolate('{{ n | oneOf:5:10 | currency }}', { n: '10' })).toBe('$10.00');
  });

  it('keeps a missing value missing', () => {
    for (const context of [{}, { carrier: '' }]) {
      expect(createBlockService().compile(CARRIER).toParts(context)).toEqual([
        jasmine.objectContaining({ type: 'missing', paths: ['carrier'] }),
      ]);
    }
  });

  it('rejects any other value, and names the choices', () => {
    const error = errorOf(() => createBlockService().interpolate(CARRIER, { carrier: 'Owl' }));
    expect(error.diagnostics.map(({ code }) => code)).toEqual(['render']);
    expect(error.message).toContain('"Owl" (text). Use one of "Post", "Courier".');
  });

  it('is only reported by check if it is sure to fail', () => {
    expect(getCodes(`${CARRIER} {{ 'a' | oneOf:b }} {{ a | oneOf:(b ? 1 : 2) }}`)).toEqual([]);
    expect(getCodes("{{ a | oneOf }} {{ 'x' | oneOf:'y' }}")).toEqual(['render', 'render']);
  });

  it('passes on the type of a described variable', () => {
    const variables: SnippetVariable[] = [
      { path: 'carrier', type: 'text' },
      { path: 'n', type: 'number' },
    ];
    const fitting = `${CARRIER} {{ n | oneOf:5:10 | currency }} {{ carrier | oneOf:'1':'2' | number }}`;
    expect(getCodes(fitting, variables)).toEqual([]);
    expect(getCodes("{{ carrier | oneOf:'Post' | currency }}", variables)).toEqual(['suspicious']);
  });

  it("gives way to an app's own pipe of that name", () => {
    const withoutOneOf: typeof replyPipes = { ...(replyPipes as Omit<typeof replyPipes, 'oneOf'>) };
    const service = createService(withPipes({ ...withoutOneOf, oneOf: () => 'own' }));
    expect([service.interpolate('{{ a | oneOf }}', {}), service.check('{{ a | oneOf }}')]).toEqual([
      'own',
      [],
    ]);
  });
});

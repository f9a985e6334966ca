import {
  InterpolationOptions,
  standardPipes,
  withDelimiters,
  withExpressions,
  withPipes,
} from './public-api';
import core from './testing/cases/core.json';
import escaping from './testing/cases/escaping.json';
import grammar from './testing/cases/grammar.json';
import { createService, errorOf } from './testing/create-service';

/** A model-written example of a rule: a result to expect, or the code of the first error. */
interface Case extends InterpolationOptions {
  name: string;
  text: string;
  context?: unknown;
  features?: ('pipes' | 'expressions')[];
  delimiters?: [string, string];
  expect?: string;
  error?: string;
}

const FEATURES = { pipes: withPipes(standardPipes), expressions: withExpressions() };

for (const [group, cases] of Object.entries({ core, escaping, grammar })) {
  describe(`${group} cases`, () => {
    for (const each of cases as Case[]) {
      it(each.name, () => {
        const service = createService(
          ...(each.features ?? []).map((name) => FEATURES[name]),
          ...(each.delimiters ? [withDelimiters(...each.delimiters)] : []),
        );
        const render = () => service.interpolate(each.text, each.context, { escape: each.escape });
        if (each.error) expect<string>(errorOf(render).diagnostics[0].code).toBe(each.error);
        else expect(render()).toBe(each.expect as string);
      });
    }
  });
}

import blocks from './testing/cases/blocks.json';
import core from './testing/cases/core.json';
import escaping from './testing/cases/escaping.json';
import formats from './testing/cases/formats.json';
import grammar from './testing/cases/grammar.json';
import kinds from './testing/cases/kinds.json';
import language from './testing/cases/language.json';
import mistakes from './testing/cases/mistakes.json';
import realWorld from './testing/cases/real-world.json';
import strict from './testing/cases/strict.json';
import { Case, itPassesCase } from './testing/example-case';

for (const [group, cases] of Object.entries({
  'placeholders with the default settings': core,
  escaping,
  'pipes and expressions': grammar,
  'snippets and data from real editors and back ends': realWorld,
  blocks,
  'locales and reply pipes': language,
  'kinds of values': kinds,
  'date, plural and currency formats': formats,
  'mistakes that give a wrong amount or branch': mistakes,
  'strict conditions': strict,
})) {
  describe(`Example cases: ${group}`, () => (cases as Case[]).forEach(itPassesCase));
}

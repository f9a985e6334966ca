import announced from './testing/cases/announced.json';
import blocks from './testing/cases/blocks.json';
import core from './testing/cases/core.json';
import escaping from './testing/cases/escaping.json';
import faults from './testing/cases/faults.json';
import formats from './testing/cases/formats.json';
import grammar from './testing/cases/grammar.json';
import kinds from './testing/cases/kinds.json';
import language from './testing/cases/language.json';
import { Case, itHolds } from './testing/it-holds';

for (const [group, cases] of Object.entries({
  core,
  escaping,
  grammar,
  announced,
  blocks,
  language,
  kinds,
  formats,
  faults,
})) {
  describe(`${group} cases`, () => (cases as Case[]).forEach(itHolds));
}

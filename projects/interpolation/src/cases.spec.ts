import announced from './testing/cases/announced.json';
import core from './testing/cases/core.json';
import escaping from './testing/cases/escaping.json';
import grammar from './testing/cases/grammar.json';
import { Case, itHolds } from './testing/it-holds';

for (const [group, cases] of Object.entries({ core, escaping, grammar, announced })) {
  describe(`${group} cases`, () => (cases as Case[]).forEach(itHolds));
}

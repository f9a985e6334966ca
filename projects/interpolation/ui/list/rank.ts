/** Text as a search sees it: without case, accents or full-width forms. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** The items that pass any test: first those that pass the first, and so on. */
export function rank<Item>(items: readonly Item[], tests: ((item: Item) => boolean)[]): Item[] {
  const groups = tests.map((): Item[] => []);
  for (const item of items) groups[tests.findIndex((test) => test(item))]?.push(item);
  return ([] as Item[]).concat(...groups);
}

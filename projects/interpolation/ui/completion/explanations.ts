// The English explanations of pipes. They are not among the default labels, so that an app
// without completion does not ship them.

import { ɵQUESTION_PREFIX } from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { Item } from './item';

interface PipeHelp {
  readonly description: string;
  /** For a pipe that needs arguments: those with which its sample result is made. */
  readonly exampleArguments?: string;
}

const PIPES: Readonly<Partial<Record<string, PipeHelp>>> = {
  default: { description: 'Uses other text if the value is missing', exampleArguments: "'none'" },
  uppercase: { description: 'Writes it in capital letters' },
  lowercase: { description: 'Writes it in small letters' },
  titlecase: { description: 'Starts each word with a capital letter' },
  date: { description: 'Writes a date. Type “date:” to choose its format' },
  number: { description: 'Writes a number with separators' },
  currency: { description: 'Writes an amount of money' },
  percent: { description: 'Writes a fraction as a percentage' },
  nameCase: { description: 'Corrects the capital letters of a name' },
  firstWord: { description: 'Keeps only the first word' },
  firstName: { description: 'Takes the first name from a full name' },
  plural: {
    description: 'Chooses the singular or the plural',
    exampleArguments: "'# item':'# items'",
  },
  list: { description: 'Joins the items with commas and “and”' },
  quote: { description: 'Quotes each line, as in an email' },
  addDays: { description: 'Adds a number of days to a date', exampleArguments: '7' },
  daysUntil: { description: 'Counts the days to another date', exampleArguments: "'2030-01-01'" },
  ltr: { description: 'Keeps a number or code in order in right-to-left text' },
  oneOf: { description: 'Lets the agent pick from your choices', exampleArguments: "'A':'B'" },
};

export function getPipeHelp({ text, isLibraryPipe }: Item): PipeHelp | undefined {
  return isLibraryPipe ? PIPES[text] : undefined;
}

/** Returns a few words on what an item means, if there are any. */
export function explain(item: Item, labels: Labels): string | undefined {
  const { type, text, variable } = item;
  if (type === 'pipe') return labels.pipeDescription(text) ?? getPipeHelp(item)?.description;
  if (type === 'tag') return labels.tagDescription(text) ?? item.description;
  const isQuestion = text.startsWith(ɵQUESTION_PREFIX);
  return variable?.description ?? (isQuestion ? labels.questionDescription : undefined);
}

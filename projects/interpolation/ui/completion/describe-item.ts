import {
  InterpolationError,
  InterpolationService,
  ɵQUESTION_PREFIX,
} from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { DETAIL_LENGTH, Option } from '../list/option-list';
import { Item } from './item';

interface PipeHelp {
  readonly description: string;
  /** For a pipe that needs arguments: those with which its sample result is made. */
  readonly exampleArguments?: string;
}

/** These are not among the default labels, so that an app without completion does not ship them. */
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

function getPipeHelp({ text, isLibraryPipe }: Item): PipeHelp | undefined {
  return isLibraryPipe ? PIPES[text] : undefined;
}

/** Returns the number of arguments that one of the library's pipes cannot do without. */
export function countNeededArguments(name: string): number {
  return PIPES[name]?.exampleArguments?.split(':').length ?? 0;
}

/** Returns a few words on what an item means, if there are any. */
export function explain(item: Item, labels: Labels): string | undefined {
  const { type, text, variable } = item;
  if (type === 'pipe') return labels.pipeDescription(text) ?? getPipeHelp(item)?.description;
  if (type === 'tag') return labels.tagDescription(text) ?? item.description;
  const isQuestion = text.startsWith(ɵQUESTION_PREFIX);
  return variable?.description ?? (isQuestion ? labels.questionDescription : undefined);
}

/** What is needed to explain an item and to fill in its sample. */
export interface DescribeContext {
  readonly service: InterpolationService;
  readonly labels: Labels;
  readonly sampleContext: unknown;
  /** The expression before the pipe that is being completed. */
  readonly pipeInput: string | undefined;
}

/** Returns what the list shows for an item. */
export function describeItem(
  item: Item,
  { service, labels, sampleContext, pipeInput }: DescribeContext,
): Option {
  const { text, variable, samplePath } = item;
  const getSample = (code: string): string | undefined => render(code, sampleContext, service);
  const description = explain(item, labels);

  if (item.words) return { title: item.words, tag: text };
  if (item.formatOf) {
    const pipe = `${item.formatOf}:${text}`;
    // A question has no sample value, but a format means little without an example.
    const result =
      getSample(`${pipeInput} | ${pipe}`) || render(`now | ${pipe}`, { now: new Date() }, service);
    return result ? { title: result, tag: text } : { title: text };
  }
  if (item.isLibraryPipe) {
    const exampleArguments = labels.pipeExample(text) ?? getPipeHelp(item)?.exampleArguments;
    const example = exampleArguments && `${text}:${exampleArguments}`;
    const detail = getSample(`${pipeInput} | ${example ?? text}`);
    return { title: text, tag: example, description, detail };
  }
  return {
    title: variable?.label ?? text,
    tag: variable?.label && text,
    description,
    detail: samplePath && getSample(samplePath),
  };
}

function render(code: string, context: unknown, service: InterpolationService): string | undefined {
  try {
    const placeholder = service.delimiters.join(` ${code} `);
    return service.interpolate(placeholder, context).slice(0, DETAIL_LENGTH);
  } catch (error) {
    // `custom.*` has no one value, and a sample is not worth an error.
    if (error instanceof InterpolationError) return undefined;
    throw error;
  }
}

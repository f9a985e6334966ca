import { InterpolationError, InterpolationService } from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { DETAIL_LENGTH, Option } from '../list/option-list';
import { explain, getPipeHelp } from './explanations';
import { Item } from './item';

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
  const { text, variable, contextPath } = item;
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
    const exampleArguments = getPipeHelp(item)?.exampleArguments;
    const example = exampleArguments && `${text}:${exampleArguments}`;
    const detail = getSample(`${pipeInput} | ${example ?? text}`);
    return { title: text, tag: example, description, detail };
  }
  return {
    title: variable?.label ?? text,
    tag: variable?.label && text,
    description,
    detail: contextPath && getSample(contextPath.replaceAll('[]', '[0]')),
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

import {
  InterpolationCheckOptions,
  RenderedPart,
  ɵisQuestionPath,
} from 'ngx-snippet-interpolation';
import { isCursor } from '../fill/fill-snippet';
import { createPathLabeller, findGivenLabel } from '../fill/path-labels';
import { Labels } from '../labels';

/** A part of a result, with the names that the preview shows for it. */
export interface PreviewPart {
  readonly type: 'text' | 'value' | 'cursor';
  readonly text: string;
  /** The tooltip of its marks. */
  readonly title: string;
  /** The marks that follow its text. */
  readonly gaps: readonly GapMark[];
}

/** Stands for values that the context lacks, or for questions that have no answer yet. */
export interface GapMark {
  readonly type: 'missing' | 'question';
  readonly text: string;
}

/** Whether a missing part would still lack a value after an agent has answered the questions. */
export function lacksContextValue(missingPaths: readonly string[]): boolean {
  return !missingPaths.length || !missingPaths.every(ɵisQuestionPath);
}

/** Names the values and the gaps of a result. */
export function toPreviewParts(
  parts: readonly RenderedPart[],
  labels: Labels,
  variables: InterpolationCheckOptions['variables'],
): PreviewPart[] {
  const findLabel = (path: string): string | undefined => findGivenLabel(path, labels, variables);
  // A question has the same name as its field in the form.
  const getQuestionLabel = createPathLabeller(
    parts.flatMap((part) => (part.type === 'missing' ? part.paths.filter(ɵisQuestionPath) : [])),
    labels,
    variables,
  );

  function toGapMarks(paths: readonly string[], expression: string): GapMark[] {
    const marks: GapMark[] = [];
    if (lacksContextValue(paths)) {
      const names = paths
        .filter((path) => !ɵisQuestionPath(path))
        .map((path) => findLabel(path) ?? path);
      marks.push({ type: 'missing', text: `${labels.missing}: ${names.join(', ') || expression}` });
    }
    const questions = paths.filter(ɵisQuestionPath).map(getQuestionLabel);
    if (questions.length) {
      marks.push({ type: 'question', text: `${labels.question}: ${questions.join(', ')}` });
    }
    return marks;
  }

  return parts.map((part) => {
    if (part.type === 'text') return { ...part, title: '', gaps: [] };
    const { expression, paths } = part.placeholder;
    const label = paths.flatMap((path) => findLabel(path) ?? []).join(', ');
    return {
      type: isCursor(part) ? 'cursor' : 'value',
      text: part.text,
      title: label ? `${label} (${expression})` : expression,
      gaps: part.type === 'missing' ? toGapMarks(part.paths, expression) : [],
    };
  });
}

import { Injectable, inject } from '@angular/core';
import {
  InterpolationDiagnostic,
  InterpolationError,
  InterpolationService,
} from 'ngx-snippet-interpolation';
import { toTextBlocks } from '../plain-text';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { SnippetContext, SnippetSet, optionsFor } from '../tickets/snippet-context';
import { SnippetStore } from './snippet-store';
import { SavedSnippet } from './stored-snippet';

/** The warnings that block saving. The author may accept any other, as it can be a false alarm. */
const REFUSED_WARNINGS: readonly InterpolationDiagnostic['code'][] = [
  'unknown-variable',
  'unclosed',
];

/** Matches the pipe `currency` without a code, which prints dollars. */
const CURRENCY_WITHOUT_CODE = /\|\s*currency\b(?!\s*:)/;
/** Matches an expression that prints the order's total. */
const ORDER_TOTAL = /^order\.total\s*(?:\||$)/;
/** Matches the pipe that formats an amount, with its arguments and any later pipes. */
const NUMBER_PIPE = /\s*\|\s*(?:currency|number)\b.*/s;

/** Finds reasons not to save or delete a snippet, in words for its author. */
@Injectable()
export class SnippetReview {
  private readonly service = inject(InterpolationService);
  private readonly contexts = inject(SnippetContext);
  private readonly store = inject(SnippetStore);

  /** Returns the reason why a snippet cannot be saved, if there is one. */
  findRefusal(snippet: SavedSnippet): string | undefined {
    const { id, title, shortcut, format, text } = snippet;
    if (!title.trim()) return 'Give the snippet a title.';
    if (/[\s/]/.test(shortcut)) return 'Write the shortcut as one word, without "/".';
    // An earlier release let two snippets share a shortcut. Both can still be edited.
    const isNewShortcut = shortcut !== this.store.find(id)?.shortcut;
    const owner = isNewShortcut && this.store.findOtherWithShortcut(snippet);
    if (owner) return `“${owner.title}” already has the shortcut /${shortcut}. Choose another.`;
    const shown = format === 'html' && !/<img/i.test(text) ? toTextBlocks(text).join('') : text;
    if (!shown.trim()) return 'Write the text of the snippet.';
    return this.findMistake(snippet, this.contexts.afterChange(id, snippet));
  }

  /** Returns the snippet's own warnings, and those about the snippets that saving it would break. */
  findWarnings(snippet: SavedSnippet): string[] {
    const after = this.contexts.afterChange(snippet.id, snippet);
    const warnings = [...this.check(snippet, after), ...this.checkCurrencies(snippet)];
    const own = warnings.map(({ message, start, end }) => {
      const text = snippet.text.slice(start, end);
      return `“${snippet.format === 'html' ? toTextBlocks(text).join(' ') : text}”: ${message}`;
    });
    return [...new Set(own), ...this.findBrokenIncludes(snippet.id, after)];
  }

  findDeletionWarnings({ id }: SavedSnippet): string[] {
    return this.findBrokenIncludes(id, this.contexts.afterChange(id));
  }

  /** Finds the amounts that ignore the order's currency. `check` cannot know that there are several. */
  private checkCurrencies(
    snippet: SavedSnippet,
  ): Pick<InterpolationDiagnostic, 'message' | 'start' | 'end'>[] {
    const { placeholders } = this.service.compile(
      snippet.text,
      optionsFor(snippet, SAMPLE_TICKETS[0]),
    );
    const readsCurrency = snippet.text.includes('order.currency');
    return placeholders
      .filter(
        ({ expression }) =>
          CURRENCY_WITHOUT_CODE.test(expression) ||
          (!readsCurrency && ORDER_TOTAL.test(expression)),
      )
      .map(({ expression, start, end }) => {
        const amount = expression.replace(NUMBER_PIPE, '');
        const message = `The orders have several currencies. Write {{ ${amount} | currency:order.currency }}.`;
        return { message, start, end };
      });
  }

  /** Names the other snippets that work now, but would not work in `after`. */
  private findBrokenIncludes(id: string, after: SnippetSet): string[] {
    // Replacing a snippet with its stored version changes nothing, so these are the current snippets.
    const before = this.contexts.afterChange(id, this.store.find(id));
    // Only a text with `{{ snippets.… }}` can include another snippet.
    return this.store
      .snippets()
      .filter((other) => other.id !== id && other.text.includes('snippets'))
      .filter((other) => this.findMistake(other, after) && !this.findMistake(other, before))
      .map(({ title }) => `“${title}” includes this snippet, and would stop working.`);
  }

  /** Some mistakes show only with values, so the snippet is also filled in for each sample ticket. */
  private findMistake(snippet: SavedSnippet, set: SnippetSet): string | undefined {
    const mistake = this.check(snippet, set).find(
      ({ severity, code }) => severity === 'error' || REFUSED_WARNINGS.includes(code),
    );
    if (mistake) return mistake.message;
    for (const ticket of SAMPLE_TICKETS) {
      try {
        this.service.interpolate(snippet.text, set.getContext(ticket), optionsFor(snippet, ticket));
      } catch (error) {
        if (!(error instanceof InterpolationError)) throw error;
        return `It fails on ticket #${ticket.id}. ${error.diagnostics[0].message}`;
      }
    }
    return undefined;
  }

  private check(snippet: SavedSnippet, set: SnippetSet): InterpolationDiagnostic[] {
    const options = { ...optionsFor(snippet, SAMPLE_TICKETS[0]), variables: set.getVariables() };
    return this.service.check(snippet.text, options);
  }
}

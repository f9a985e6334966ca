import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  model,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { InterpolationCheckOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetCompletion, SnippetHighlight } from 'ngx-snippet-interpolation/ui';
import { describeChange } from './compare-markup';
import { FORMAT_BUTTONS, FormattedEditor } from './formatted-editor';
import { toTiptapMarkup } from './tiptap-markup';

/**
 * The field for a snippet's text, with its toolbar. Plain text is written in a textarea. Markup is
 * written in Tiptap, unless the author switches to the source or Tiptap would change its meaning.
 */
@Component({
  selector: 'app-snippet-text',
  imports: [SnippetCompletion, SnippetHighlight],
  templateUrl: './snippet-text.html',
  styleUrl: './snippet-text.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SnippetText {
  readonly text = model.required<string>();
  /** The options for `check`. With `escape: 'html'`, the text is markup. */
  readonly options = input.required<InterpolationCheckOptions>();
  /** Where completion takes its sample values from. */
  readonly context = input.required<object>();

  private readonly service = inject(InterpolationService);
  private readonly injector = inject(Injector);
  private readonly textarea = viewChild<ElementRef<HTMLTextAreaElement>>('textarea');
  private readonly editorHost = viewChild<ElementRef<HTMLElement>>('editorHost');

  protected readonly completion = viewChild.required(SnippetCompletion);
  protected readonly formatButtons = FORMAT_BUTTONS;
  protected readonly editor = signal<FormattedEditor | undefined>(undefined);
  protected readonly isMarkup = computed(() => this.options().escape === 'html');
  /** How markup is shown. `forced-source` means that the author did not choose the source. */
  protected readonly view = signal<'formatted' | 'source' | 'forced-source'>('formatted');
  /** What Tiptap would change in the meaning of the markup, if anything. */
  protected readonly tiptapChange = computed(() => {
    const text = this.text();
    if (!this.isMarkup() || !text.trim()) return undefined;
    return describeChange(this.service, text, toTiptapMarkup(text));
  });
  private readonly conversion = signal<{ before: string; after: string } | undefined>(undefined);
  /** The markup before the author converted it, as long as nothing else has changed the text. */
  protected readonly beforeConversion = computed(() => {
    const conversion = this.conversion();
    return this.isMarkup() && conversion?.after === this.text() ? conversion.before : undefined;
  });

  constructor() {
    // Markup that does not come from Tiptap is loaded into it only if its meaning is kept.
    effect(() => {
      const isFormatted = this.isMarkup() && this.view() === 'formatted';
      if (!isFormatted || this.text() === this.editor()?.getMarkup()) return;
      if (this.tiptapChange()) this.view.set('forced-source');
      else untracked(() => this.editor()?.load(this.text()));
    });
    afterRenderEffect((onCleanup) => {
      const host = this.editorHost()?.nativeElement;
      if (!host) return;
      const editor = untracked(
        () => new FormattedEditor(host, this.text(), (markup) => this.text.set(markup)),
      );
      this.editor.set(editor);
      onCleanup(() => {
        this.editor.set(undefined);
        editor.destroy();
      });
    });
  }

  focus(): void {
    this.textarea()?.nativeElement.focus();
    this.editor()?.focus();
  }

  /** Replaces the whole text, as an edit that undo takes back. */
  replaceText(text: string): void {
    this.focus();
    const textarea = this.textarea()?.nativeElement;
    textarea?.select();
    // Setting a textarea's value clears its undo history. Only this deprecated command keeps it.
    if (!textarea || !document.execCommand('insertText', false, text)) this.text.set(text);
  }

  protected toggleSource(): void {
    if (this.view() === 'formatted') this.view.set('source');
    else this.view.set(this.tiptapChange() ? 'forced-source' : 'formatted');
  }

  protected convert(): void {
    const before = this.text();
    const after = toTiptapMarkup(before);
    this.conversion.set({ before, after });
    this.text.set(after);
    this.view.set('formatted');
    this.focusAfterRender();
  }

  protected undoConversion(original: string): void {
    this.conversion.set(undefined);
    this.text.set(original);
    this.view.set('forced-source');
    this.focusAfterRender();
  }

  private focusAfterRender(): void {
    afterNextRender({ read: () => this.focus() }, { injector: this.injector });
  }
}

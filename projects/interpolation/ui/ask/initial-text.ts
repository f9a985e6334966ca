import { Directive, ElementRef, OnInit, inject, input } from '@angular/core';

/**
 * Gives a control its text once, when it is created. Writing to it while the user types would
 * disturb an input method and the undo history.
 */
@Directive({ selector: '[ngxSnippetInitialText]' })
export class InitialText implements OnInit {
  readonly text = input.required<string>({ alias: 'ngxSnippetInitialText' });

  private readonly control = inject<ElementRef<HTMLInputElement | HTMLTextAreaElement>>(ElementRef);

  ngOnInit(): void {
    if (this.text()) this.control.nativeElement.value = this.text();
  }
}

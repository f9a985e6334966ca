import { Field } from '../field/field';

/**
 * Matches the fields on which ARIA allows `aria-activedescendant`. A contenteditable without a role
 * is not one of them.
 */
export const LIST_OWNER_SELECTOR =
  'textarea, input, [role=textbox], [role=searchbox], [role=combobox]';
export const LIST_ID_PREFIX = 'ngx-snippet-list-';

/** Tells screen readers that a field can open a list, unless the app has already described it. */
export function markAsListOwner(field: Field | undefined): void {
  if (!field?.element.matches(LIST_OWNER_SELECTOR)) return;
  const defaults = { 'aria-autocomplete': 'list', 'aria-haspopup': 'listbox' };
  for (const [name, value] of Object.entries(defaults)) {
    if (!field.element.hasAttribute(name)) field.element.setAttribute(name, value);
  }
}

/** Links a field to an open list for screen readers, and restores the app's own attributes afterwards. */
export class FieldAria {
  private listId: string | undefined;
  /**
   * The app's values of the attributes that this class has overridden. If the app sets one of them
   * while the list is open, its entry is dropped, so that the app's new value stays.
   */
  private readonly originals = new Map<string, string | null>();
  private readonly observer = new MutationObserver((changes) => this.forgetOriginals(changes));

  constructor(private readonly element: HTMLElement) {
    this.observer.observe(element, { attributeFilter: ['aria-activedescendant', 'aria-expanded'] });
  }

  link(listId: string, optionId: string | undefined): void {
    this.write('aria-controls', [...this.otherControls(), listId].join(' '));
    this.listId = listId;
    if (this.element.matches('[role=combobox]')) this.override('aria-expanded', 'true');
    if (optionId) this.override('aria-activedescendant', optionId);
    else this.restore('aria-activedescendant');
  }

  unlink(): void {
    if (!this.listId) return;
    this.write('aria-controls', this.otherControls().join(' ') || null);
    this.listId = undefined;
    this.restore('aria-expanded');
    this.restore('aria-activedescendant');
  }

  destroy(): void {
    this.unlink();
    this.observer.disconnect();
  }

  private otherControls(): string[] {
    const ids = this.element.getAttribute('aria-controls')?.match(/\S+/g) ?? [];
    return ids.filter((id) => id !== this.listId);
  }

  private override(name: string, value: string): void {
    this.forgetOriginals(this.observer.takeRecords());
    const current = this.element.getAttribute(name);
    if (current === value) return;
    // The picker and completion can share a field. An id that the other list has set is not a value
    // of the app's, so it must not be restored later.
    const original = current?.startsWith(LIST_ID_PREFIX) ? null : current;
    if (!this.originals.has(name)) this.originals.set(name, original);
    this.write(name, value);
  }

  private restore(name: string): void {
    this.forgetOriginals(this.observer.takeRecords());
    const original = this.originals.get(name);
    this.originals.delete(name);
    if (original !== undefined) this.write(name, original);
  }

  /** Sets or removes an attribute, without the observer taking that for the app's change. */
  private write(name: string, value: string | null): void {
    this.forgetOriginals(this.observer.takeRecords());
    if (value === null) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
    this.observer.takeRecords();
  }

  private forgetOriginals(changes: MutationRecord[]): void {
    for (const { attributeName } of changes) this.originals.delete(attributeName ?? '');
  }
}

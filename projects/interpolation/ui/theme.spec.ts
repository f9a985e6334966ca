import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SnippetPicker } from './public-api';

@Component({
  imports: [SnippetPicker],
  template: `<textarea [ngxSnippetPicker]="snippets"></textarea>`,
})
class Host {
  readonly snippets = [
    { title: 'One', text: '1' },
    { title: 'Two', text: '2' },
  ];
}

/** Returns the relative luminance of an opaque CSS colour, as WCAG defines it. */
function getLuminance(color: string): number {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function getContrast(first: string, second: string): number {
  const [a, b] = [first, second].map((color) => getLuminance(color) + 0.05);
  return Math.max(a / b, b / a);
}

describe('the theme in a browser without light-dark()', () => {
  const TRANSPARENT = 'rgba(0, 0, 0, 0)';
  const originalStyles = new Map<HTMLStyleElement, string>();

  afterEach(() => {
    for (const [style, text] of originalStyles) style.textContent = text;
    originalStyles.clear();
  });

  /** Opens the picker's list, and renames the function to one that this browser does not know. */
  async function openList(hostStyle: string) {
    const fixture = TestBed.createComponent(Host);
    const host: HTMLElement = fixture.nativeElement;
    host.style.cssText = hostStyle;
    await fixture.whenStable();
    host.querySelector('textarea')!.focus();
    document.execCommand('insertText', false, '/o');
    await fixture.whenStable();
    for (const style of document.querySelectorAll('style')) {
      originalStyles.set(style, style.textContent);
      style.textContent = style.textContent.replaceAll('light-dark(', 'unknown-function(');
    }
    const list = host.querySelector('ngx-snippet-list')!;
    const resolve = (property: string): string => {
      const probe = list.appendChild(document.createElement('div'));
      probe.style.backgroundColor = `var(${property})`;
      return getComputedStyle(probe).backgroundColor;
    };
    return { list, resolve };
  }

  for (const scheme of ['light', 'dark']) {
    it(`shows the active option and the border on a ${scheme} page`, async () => {
      const { list } = await openList(`color-scheme: ${scheme}`);
      const active = list.querySelector('[aria-selected=true]')!;
      expect(getComputedStyle(active).backgroundColor).not.toBe(TRANSPARENT);
      expect(getComputedStyle(list).borderTopStyle).toBe('solid');
    });

    it(`has readable colours on a ${scheme} page`, async () => {
      const { resolve } = await openList(`color-scheme: ${scheme}`);
      for (const property of ['--_muted', '--_accent', '--_warning', '--_error']) {
        const color = resolve(property);
        expect(color).withContext(property).not.toBe(TRANSPARENT);
        expect(getContrast(color, resolve('--_surface')))
          .withContext(property)
          .toBeGreaterThan(4.5);
      }
    });
  }

  it("uses the app's own colours", async () => {
    const names = ['muted', 'border', 'accent', 'warning', 'error'];
    const { resolve } = await openList(
      names.map((name) => `--ngx-snippet-${name}: rgb(1, 2, 3)`).join(';'),
    );
    for (const name of names) expect(resolve(`--_${name}`)).toBe('rgb(1, 2, 3)');
  });
});

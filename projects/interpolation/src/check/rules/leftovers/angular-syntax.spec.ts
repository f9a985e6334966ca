import { createService } from '../../../testing/create-service';

describe("check, for the syntax of Angular's templates", () => {
  for (const [text, replacement] of [
    ['<p *ngIf="a">x</p>', '{% if'],
    ['&lt;p *ngIf=&quot;a&quot;&gt;x', '{% if'],
    ['<li *ngFor="let a of b">x</li>', '{% for'],
    ['<li *ngfor="let a of b">x</li>', '{% for'],
    ['<p>@if&nbsp;(a) { It is here. }</p>', '{% if'],
    ['<p *ngSwitchDefault>x</p>', '{% case'],
    ['<p *appHasRole="a">x</p>', '{{ name }}'],
    ["<p data-ng-show='a'>x</p>", '{% if'],
    ['<li ng-repeat="a in b">x</li>', '{% for'],
    ['<p ng-bind="a"></p>', '{{ name }}'],
    ['<a [href]="a">x</a>', '{{ name }}'],
    ['<p [hidden]="a">x</p>', '{% if'],
    ['<p [ngSwitch]="a">x</p>', '{% case'],
    ['@if(a) { It is here. }', '{% if'],
    ['@for (a of b; track a) { It is here. }', '{% for'],
    ['@switch (a) { @case (1) { It is here. } }', '{% case'],
    ['{n, plural, one {a {b, select, x {He} other {She}}} other {many}}', 'plural'],
    ['{user.gender,select,male{He}other{They}}', '{% case'],
  ]) {
    it(`names ${replacement} for ${text}`, () => {
      const diagnostics = createService().check(text);
      expect(
        diagnostics.map(({ code, message, suggestion }) => [code, message, suggestion]),
      ).toEqual([['foreign-syntax', jasmine.stringContaining(replacement), undefined]]);
    });
  }

  it('accepts code, prose, and the attributes of text that was copied from an Angular app', () => {
    for (const text of [
      '<code>&lt;p *ngIf="a"&gt;</code> and `@for (a of b) {}`',
      'Write to help@if (it fails), or to me @for good. Note *this* and 2 *x = 4.',
      '<p _ngcontent-a="" ng-reflect-ng-if="true" class="a ng-star-inserted">x</p>',
    ]) {
      expect(createService().check(text)).withContext(text).toEqual([]);
    }
  });
});

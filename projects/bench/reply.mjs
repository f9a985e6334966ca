// A reply as teams write it, with a fallback, an amount and a date. Nothing in its data is real.
// The other engines are compiled beforehand, and "by text" also looks the snippet up in the cache.
//
// Each render asks Angular once for the locale's data, because an app can register data at any
// time. If there is none, Angular throws an error, which is slow. So `de` is measured both ways.
// Each placeholder keeps the format that it last used, unless its pipe names a language.
import '@angular/compiler';
import { registerLocaleData } from '@angular/common';
import german from '@angular/common/locales/de';
import { ɵunregisterLocaleData } from '@angular/core';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import assert from 'node:assert/strict';
import { createService, standardPipes, withPipes } from '../e2e/support/built-library.mjs';
import { OURS } from './engines.mjs';
import { consume, once, printRatios, race } from './measure.mjs';

const TIME_ZONE = 'Europe/Berlin';
export const BY_TEXT = `${OURS}, by text`;
export const HANDLEBARS_WITH_HELPERS = 'Handlebars with Intl helpers';
/** Our date format for each locale, and Liquid's. */
const FORMATS = {
  de: ["d. MMMM y 'um' HH:mm", '%-d. %B %Y um %H:%M'],
  'en-US': ["MMMM d, y 'at' h:mm a", '%B %-d, %Y at %-I:%M %p'],
};

/** Their dates are all different, and spread over four years. */
const CONTEXTS = Array.from({ length: 5000 }, (_, n) => ({
  customer: { firstName: n % 4 ? `First${n}` : undefined },
  order: {
    number: `A-${n}`,
    total: (n * 731) / 100,
    paidAt: new Date(Date.UTC(2022, 0, 1) + ((n * 2677) % 5000) * 25_260_000).toJSON(),
  },
}));

/** @typedef {(context: (typeof CONTEXTS)[number]) => string} Render */

/** @type {(name: string, number: string, amount: string, date: string) => string} */
const reply = (name, number, amount, date) =>
  `Hello ${name}, we have refunded ${amount} for order ${number}, which you paid on ${date}.`;

/**
 * The other engines get helpers with cached `Intl` formatters for what they lack.
 * @param {keyof typeof FORMATS} locale
 * @returns {Record<string, Render>}
 */
function renderersFor(locale) {
  const [letters, percents] = FORMATS[locale];
  const money = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format;
  const dates = new Intl.DateTimeFormat(locale, {
    dateStyle: 'long',
    timeStyle: 'short',
    timeZone: TIME_ZONE,
  });
  /** @param {string} iso */
  const date = (iso) => dates.format(new Date(iso));

  const service = createService(withPipes(standardPipes));
  const options = { locale, timeZone: TIME_ZONE };
  const name = "{{ customer.firstName | default:'there' }}";
  const number = '{{ order.number }}';
  const text = reply(
    name,
    number,
    "{{ order.total | currency:'EUR' }}",
    `{{ order.paidAt | date:"${letters}" }}`,
  );
  const compiled = service.compile(text, options);

  const liquid = new Liquid({ locale, timezoneOffset: TIME_ZONE });
  liquid.registerFilter('money', money);
  const template = liquid.parse(
    reply(name, number, '{{ order.total | money }}', `{{ order.paidAt | date:'${percents}' }}`),
  );

  const handlebars = Handlebars.create();
  handlebars.registerHelper({ money, date, or: (value, other) => value || other });
  const withHelpers = handlebars.compile(
    reply(
      "{{ or customer.firstName 'there' }}",
      number,
      '{{ money order.total }}',
      '{{ date order.paidAt }}',
    ),
    { noEscape: true },
  );

  return {
    [OURS]: (context) => compiled.interpolate(context),
    [BY_TEXT]: (context) => service.interpolate(text, context, options),
    LiquidJS: (context) => liquid.renderSync(template, context),
    [HANDLEBARS_WITH_HELPERS]: (context) => withHelpers(context),
    'Intl by hand': ({ customer, order }) =>
      reply(customer.firstName || 'there', order.number, money(order.total), date(order.paidAt)),
  };
}

/** @param {keyof typeof FORMATS} locale */
function raceReply(locale) {
  const all = renderersFor(locale);
  /** @param {Render} render */
  const outputs = (render) => CONTEXTS.map((each) => render(each).replaceAll('\u202f', ' '));
  const contenders = Object.entries(all).map(([name, render]) => {
    assert.deepEqual(outputs(render), outputs(all[OURS]), `${name} gives another result`);
    const run = () => CONTEXTS.reduce((sum, each) => sum + consume(render(each)), 0);
    return [name, () => ({ count: CONTEXTS.length, run })];
  });
  return race(Object.fromEntries(contenders));
}

/** Angular always has the data for `en-US`. Without data for `de`, `Intl` does the formatting. */
export const measureReplies = once(() => {
  const races = { 'en-US': raceReply('en-US'), 'de through Intl': raceReply('de') };
  registerLocaleData(german);
  const withData = raceReply('de');
  ɵunregisterLocaleData();
  return { ...races, "de with Angular's data": withData };
});

export function reportReply() {
  const races = measureReplies();
  printRatios('A real reply, as a multiple of ours', Object.keys(races['en-US']), races);
}

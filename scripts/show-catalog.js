// Prints a shipped catalog as people will read it, with real values in place: `node scripts/show-catalog.js pl`.
// It needs a build, and reads the catalog from its source, so that an edit shows at once.
import { readFileSync } from 'node:fs';
import { createTranslator } from 'formglot/messages';
import { problem } from 'formglot/schema';
import { VARIANT_SUFFIX } from '../dist/messages/src/message-keys.js';

const [locale = 'en'] = process.argv.slice(2);
const catalog = JSON.parse(
  readFileSync(new URL(`../packages/messages/locales/${locale}.json`, import.meta.url), 'utf8'),
);
const translator = createTranslator({ catalogs: { [locale]: catalog } });

const COUNTS = [1, 2, 3, 5, 11, 21, 102];
const SAMPLES = {
  expected: ['A', 'B', 'C'],
  part: 'ab',
  multiple_of: 5,
  expected_schemes: ['http', 'https'],
  expected_version: 4,
  currency: 'EUR',
  expected_length: 22,
  max_size: 5_000_000,
  min_size: 10_000,
  accept: ['image/*', 'application/pdf'],
  number: 2,
  total: 3,
  label: 'Label',
  message: catalog.missing,
};
const LIMITS = {
  '': [1, 'PT1H30M'],
  date: ['2027-03-01', '2027-08-08T09:30'],
  time: ['01:00', '17:30'],
};
const UPPER = { '': [10, 'PT8H'], date: ['2027-04-11', '2027-08-11T18:00'], time: ['09:00', '21:00'] };

function show(stem, params) {
  if (stem.startsWith('ui_')) return translator.text(stem, locale, { example: '31.12.2030', ...params });
  const variant = VARIANT_SUFFIX.exec(stem)?.[1] ?? '';
  const code = stem.replace(VARIANT_SUFFIX, '').replace('between', 'less_than_equal');
  const control = { choice: 'choice', unlisted: 'choice', file: 'file' }[variant];
  const reason = /nonexistent|schemeless/.test(variant) ? { reason: variant } : {};
  return translator.translate(problem([], { code, params: { ...params, ...reason } }), { locale, control }).message;
}

function casesOf(stem) {
  const isPlural = `${stem}_other` in catalog;
  const holes = Array.from((catalog[stem] ?? catalog[`${stem}_other`]).matchAll(/\{\{(\w+)/g), ([, name]) => name);
  const known = Object.fromEntries(holes.flatMap((name) => (name in SAMPLES ? [[name, SAMPLES[name]]] : [])));
  const kind = /_(date|time)$/.exec(stem)?.[1] ?? '';
  if (isPlural) return COUNTS.map((count) => ({ [holes[0]]: count }));
  if (holes.includes('retry_after')) return [30, 120, 300].map((seconds) => ({ retry_after: seconds }));
  if (stem.startsWith('between')) return LIMITS[kind].map((ge, index) => ({ ge, le: UPPER[kind][index] }));
  return /^[gl][te]$/.test(holes[0]) ? LIMITS[kind].map((limit) => ({ [holes[0]]: limit })) : [known];
}

for (const stem of new Set(Object.keys(catalog).map((key) => key.replace(/_(zero|one|two|few|many|other)$/, ''))))
  if (stem === 'ui_full' || !stem.endsWith('_full'))
    console.log(
      `${stem}: ${casesOf(stem)
        .map((params) => show(stem, params))
        .join(' | ')}`.replace(/[\u2066-\u2069]/g, ''),
    );

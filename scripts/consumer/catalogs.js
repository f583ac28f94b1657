// Says whether the shipped catalogs are `ready` or `lazy` under the conditions that Node was given.
import assert from 'node:assert/strict';
import { createTranslator, locales } from 'formglot/messages';
import { problem } from 'formglot/schema';

const translator = createTranslator();
const missingIn = (locale) => translator.translate(problem('name', 'missing'), { locale }).message;
const isReady = missingIn('de') !== missingIn('en');

assert.ok(locales.includes('de'));
for (const locale of locales) {
  const loading = translator.load(locale);
  assert.equal(loading === undefined, isReady || locale === 'en', locale);
  if (loading) await loading;
  const message = missingIn(locale);
  assert.equal(message, (await import(`formglot/locales/${locale}`)).default.missing);
}
console.log(isReady ? 'ready' : 'lazy');

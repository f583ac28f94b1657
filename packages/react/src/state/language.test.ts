import { createTranslator } from '@formglot/messages';
import { expect, test, vi } from 'vitest';
import { createLanguage } from './language.ts';

const locales = (language) => ({ language, spelling: language });

test('the spelling changes at once, and the messages when their catalog is there', async () => {
  const [translator, onChange] = [createTranslator(), vi.fn()];
  const language = createLanguage(locales('en'), translator, onChange);
  language.change(locales('de'), translator);
  expect([language.locales().spelling, language.text('ui_yes')]).toEqual(['de', 'Yes']);
  await expect.poll(() => onChange).toHaveBeenCalledTimes(2);
  expect(language.text('ui_yes')).toBe('Ja');
});

test('a catalog that arrives after the next change is not switched to', async () => {
  const translator = createTranslator();
  const language = createLanguage(locales('en'), translator, () => {});
  language.change(locales('fr'), translator);
  const loading = translator.load('fr');
  language.change(locales('en'), translator);
  await loading;
  expect(language.text('ui_yes')).toBe('Yes');
});

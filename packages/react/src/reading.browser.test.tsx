// A date or a number is read as its region writes it, and the person can see how.
import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { AutoFields, Field, useControlledField } from './index.ts';
import { fill, idle, input, messageAt, mountForm, one, submit } from './testing/mount.tsx';

const schema = v.object({ day: f.optional(f.date()), count: f.optional(f.number()) });
const fields = (form) => ['day', 'count'].map((name) => <Field key={name} form={form} name={name} />);
const reading = () => one('[data-part=reading]')?.textContent;

function inBrowserOf(...languages) {
  const spy = vi.spyOn(navigator, 'languages', 'get').mockReturnValue(languages);
  onTestFinished(() => spy.mockRestore());
}

test.each([
  ['en', ['en-GB', 'en'], '2026-04-03', 'For example, 31/12/2030'],
  ['en', ['de-DE', 'en', 'en-AU'], '2026-04-03', 'For example, 31/12/2030'],
  ['en', ['de-DE'], '2026-03-04', 'For example, 12/31/2030'],
  ['en-US', ['en-GB'], '2026-03-04', 'For example, 12/31/2030'],
])('a page in %s, in a browser for %j, reads 03/04/2026 as %s', async (lng, languages, day, hint) => {
  inBrowserOf(...languages);
  const { sent, onSubmit } = mountForm({ schema, lng }, fields);
  await expect.element(input('day')).toHaveAccessibleDescription(hint);
  await fill('day', 'soon');
  await submit();
  await expect.poll(() => messageAt('day')).toContain(hint.split(' ').at(-1));
  await fill('day', '03/04/2026');
  await submit();
  await sent({ day });
  expect(onSubmit.mock.lastCall[1].locale).toBe(lng);
});

test("a date's example gives way to a hint, joins a description, and is not for a picker", () => {
  const described = v.pipe(f.date({ past: true }), v.description('As in your passport'));
  mountForm({ schema: v.object({ a: f.date(), b: f.date(), c: described }) }, (form) => (
    <>
      <Field form={form} name="a" hint="Any day" />
      <Field form={form} name="b" type="date" />
      <AutoFields form={form} name="c" />
    </>
  ));
  const hints = Array.from(document.querySelectorAll('[data-part=hint]'), (hint) => hint.textContent);
  expect(hints).toEqual(['Any day', 'As in your passport For example, 12/31/1990']);
});

test.each([
  ['en-GB', 'day', '03/04/2026', '3 April 2026'],
  ['en-GB', 'day', '25/12/26', '25 December 2026'],
  ['en-GB', 'day', '25/12/2026', undefined],
  ['en-GB', 'day', '04/04/2026', undefined],
  ['en-GB', 'day', '3 Apr 2026', undefined],
  ['en-GB', 'day', '2026-04-03', undefined],
  ['de', 'count', '2.500', '2500'],
  ['de', 'count', '2,500', '2,5'],
  ['de', 'count', '1,234', '1,2340'],
  ['de', 'count', '1,5', undefined],
  ['de', 'count', '1.234,5', undefined],
  ['en', 'count', '1,234', '1234'],
])('in %s, the %s %s is shown as %s once it is left', async (lng, name, text, expected) => {
  mountForm({ schema, lng }, fields);
  await fill(name, text);
  await idle();
  expect(reading()).toBeUndefined();
  await userEvent.tab();
  await idle();
  expect(reading()).toBe(expected);
});

test('the reading is tied to its input, follows the language, and goes with the next edit', async () => {
  const { i18n } = mountForm({ schema, lng: 'en-GB' }, fields);
  await fill('day', '03/04/2026');
  await userEvent.tab();
  await expect.element(input('day')).toHaveAccessibleDescription(/3 April 2026$/);
  await i18n.changeLanguage('de');
  await expect.poll(reading).toBe('3. April 2026');
  await userEvent.type(input('day'), '{End}{Backspace}');
  await expect.poll(reading).toBeUndefined();
});

test('a controlled text box gets the same texts', async () => {
  mountForm({ schema, lng: 'en-GB' }, (form) => {
    const field = useControlledField(form, 'day');
    return (
      <>
        <input
          name="day"
          {...field.ariaProps}
          placeholder={field.formatHint}
          value={field.text}
          onChange={field.onTextChange}
          onBlur={field.onBlur}
        />
        {field.reading && <p {...field.readingProps}>{field.reading}</p>}
      </>
    );
  });
  await fill('day', '03/04/2026');
  await userEvent.tab();
  await expect.element(input('day')).toHaveAccessibleDescription('3 April 2026');
  expect(input('day').placeholder).toBe('For example, 31/12/2030');
});

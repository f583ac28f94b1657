import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ErrorSummary, Field, useSteps, useValue } from './index.ts';
import { errors, expectErrors, fill, idle, input, mountForm, one, refusal, submit, summary } from './testing/mount.tsx';

const STEPS = [['name', 'start'], ['end', 'address'], ['note']];
const fields = { name: f.text(), start: f.integer(), end: f.integer(), note: f.text() };
const schema = v.pipe(
  v.object({ ...fields, address: v.object({ city: f.text() }) }),
  f.rule(['start', 'end'], ({ start, end }) => start <= end, { at: 'start', code: 'too_late' }),
);
const LABELS = { name: 'Your name', 'address.city': 'Town', note: 'Remark' };
const WHOLE = { name: 'Ada', start: 1, end: 2, address: { city: 'Bonn' }, note: 'Hi' };

/** With `keepsAll`, the other steps are hidden and not unmounted. */
function mountSteps(options, { useNames = () => STEPS, keepsAll = false, hasHeading = true, hasSummary = true } = {}) {
  const seen = {};
  const mounted = mountForm({ schema, ...options }, (form) => {
    const all = useNames(form);
    const steps = useSteps(form, all);
    seen.steps = steps;
    const inputsOf = (names) => names.map((name) => (name === 'address' ? 'address.city' : name));
    return (
      <>
        {hasSummary && <ErrorSummary form={form} />}
        <h1 {...(hasHeading && steps.headingProps)}>{steps.label}</h1>
        {(keepsAll ? all : [steps.names]).map((names) => (
          <div key={`${names}`} hidden={`${names}` !== `${steps.names}`}>
            {inputsOf(names).map((name) => (
              <Field key={name} form={form} name={name} label={LABELS[name]} />
            ))}
          </div>
        ))}
      </>
    );
  });
  return Object.assign(mounted, { seen });
}

const expectStep = (label) => expect.poll(() => one('h1').textContent).toBe(label);
async function advance(to) {
  await submit();
  await expectStep(`Step ${to} of 3`);
}

test.each([false, true])('a submit checks its own step and goes on; others stay mounted: %s', async (keepsAll) => {
  const { sent, onSubmit, seen } = mountSteps({}, { keepsAll });
  await submit();
  await expectErrors({ name: 'missing', start: 'missing' });
  expect(summary()).toHaveLength(2);
  await expect.element(one('[data-error-summary]')).toHaveFocus();

  await fill('name', 'Ada');
  await fill('start', '1');
  await userEvent.keyboard('{Enter}');
  await expectStep('Step 2 of 3');
  expect([document.activeElement, errors(), summary()]).toEqual([one('h1'), {}, []]);

  await fill('end', 'soon');
  await submit();
  await expectErrors({ end: 'int_parsing', 'address.city': 'missing' });
  seen.steps.back();
  await expectStep('Step 1 of 3');
  await expectErrors({});
  expect(input('name').value).toBe('Ada');
  expect(await seen.steps.next()).toBe(true);
  await expect.poll(() => input('end')?.value).toBe('soon');

  await fill('end', '2');
  await fill('address.city', 'Bonn');
  await advance(3);
  await fill('note', 'Hi');
  expect([await seen.steps.next(), onSubmit.mock.calls]).toEqual([false, []]);
  await submit();
  await sent(WHOLE);
});

test('a rule waits until all its fields are reached, and then opens the step that it points at', async () => {
  mountSteps({ mode: 'onChange', defaultValues: WHOLE });
  await fill('start', '5');
  await idle();
  expect(errors()).toEqual({});
  await advance(2);
  await advance(1);
  await expectErrors({ start: 'too_late' });
  await fill('start', '2');
  await advance(2);
  await advance(3);
});

test("a step waits for its own remote checks, and starts no later step's", async () => {
  const answer = Promise.withResolvers();
  const [first, later] = [vi.fn((name) => (name === 'Ada' ? answer.promise : true)), vi.fn(() => true)];
  const remote = (check) => v.pipeAsync(f.text(), f.remote(check, { code: 'taken' }));
  const entries = { ...fields, name: remote(first), note: remote(later), address: v.object({ city: f.text() }) };
  const { sent } = mountSteps({ schema: v.objectAsync(entries), defaultValues: WHOLE });
  await submit();
  await expect.poll(() => first.mock.calls.length).toBe(1);
  await expectStep('Step 1 of 3');
  answer.resolve(false);
  await expectErrors({ name: 'taken' });
  await fill('name', 'Grace');
  await advance(2);
  await advance(3);
  expect(later).not.toHaveBeenCalled();
  await submit();
  await sent({ ...WHOLE, name: 'Grace' });
  expect(first).toHaveBeenCalledTimes(2);
});

test.each([false, true])("a server's problem opens its step, as does its link; mounted: %s", async (keepsAll) => {
  const onSubmit = () => refusal(['note', 'taken'], ['address', 'city', 'taken'], ['name', 'taken']);
  mountSteps({ defaultValues: WHOLE, onSubmit }, { keepsAll });
  await advance(2);
  await advance(3);
  await advance(1);
  await expect.element(one('[data-error-summary]')).toHaveFocus();
  await expect
    .poll(() => summary().map((line) => line.match(/Your name|Town|Remark/)?.[0]))
    .toEqual(Object.values(LABELS));

  await page.getByRole('link', { name: 'Town' }).click();
  await expectStep('Step 2 of 3');
  expect(document.activeElement).toBe(input('address.city'));
  await fill('address.city', 'Köln');
  await advance(3);
  await expectErrors({ name: 'taken', note: 'taken' });
});

test('with no heading and no summary, the focus goes to the first input, and to the faulty one', async () => {
  const options = { defaultValues: WHOLE, onSubmit: () => refusal(['address', 'city', 'taken']) };
  mountSteps(options, { hasHeading: false, hasSummary: false });
  await advance(2);
  expect(document.activeElement).toBe(input('end'));
  await advance(3);
  await advance(2);
  await expect.poll(() => document.activeElement).toBe(input('address.city'));
});

test('steps follow the values, and a field in no step shows its problem at the end', async () => {
  const useNames = (form) => [['name'], ...(useValue(form, 'name') === 'Ada' ? [['end']] : []), ['note']];
  const { form, i18n } = mountSteps({ schema: v.object(fields) }, { useNames });
  await expectStep('Step 1 of 2');
  await fill('name', 'Grace');
  await submit();
  await expectStep('Step 2 of 2');
  form.rhf.setValue('name', 'Ada');
  await expectStep('Step 3 of 3');
  await fill('note', 'Hi');
  await advance(2);
  await expectErrors({ start: 'missing', end: 'missing' });
  await i18n.changeLanguage('de');
  await expectStep('Schritt 2 von 3');
});

test('a reset returns to the first step, and goTo takes only a step that exists', async () => {
  const { form, seen } = mountSteps({ defaultValues: WHOLE });
  seen.steps.goTo(2);
  await expectStep('Step 3 of 3');
  expect(() => seen.steps.goTo(3)).toThrow('There is no step 3');
  form.rhf.reset();
  await expectStep('Step 1 of 3');
});

test('a form that starts with problems starts at their step', async () => {
  mountSteps({ defaultValues: WHOLE, problems: [f.problem('end', 'taken')] });
  await expectStep('Step 2 of 3');
  await expectErrors({ end: 'taken' });
});

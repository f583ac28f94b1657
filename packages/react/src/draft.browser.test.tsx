// Drafts, and the guard for edits that are not saved.
import * as f from '@formglot/schema';
import { Controller } from 'react-hook-form';
import * as v from 'valibot';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Field, Form, removeDraft, useDraft, useLeaveGuard, useList, useSteps, useValidatedForm } from './index.ts';
import { expectErrors, fill, idle, input, mountForm, one, refusal, submit } from './testing/mount.tsx';
import { serve } from './testing/serve.tsx';

const KEY = 'formglot:draft:test';
const stored = () => sessionStorage.getItem(KEY);
beforeEach(() => sessionStorage.clear());

const entries = {
  name: f.text(),
  note: f.optional(f.text()),
  price: f.optional(f.decimal()),
  day: f.optional(f.date()),
  size: f.optional(f.choice(['s', 'm'])),
  isUrgent: f.boolean(),
  rows: f.list(v.object({ count: f.integer() })),
};
const shown = (...names) => names.map((name) => input(name)?.value);

function mountDraft({ draft, props = {}, ...options } = {}) {
  const schema = options.schema ?? v.object(entries);
  const seen = {};
  const mounted = mountForm({ ...options, schema }, (form) => {
    Object.assign(seen, useDraft(form, { key: 'test', ...draft }), { list: useList(form, 'rows') });
    seen.isBlocking = useLeaveGuard(form);
    const names = Object.keys(schema.entries).filter((name) => name !== 'rows');
    return [...names, ...seen.list.rows.map(({ name }) => `${name}.count`)].map((name) => (
      <Field key={name} form={form} name={name} {...props[name]} />
    ));
  });
  return Object.assign(mounted, { seen });
}

test('a draft brings back text as it was typed, rows and choices, and keeps its meaning in another language', async () => {
  const first = mountDraft({ lng: 'de' });
  await fill('price', '1.234');
  await fill('day', '3.4.2026');
  await userEvent.selectOptions(input('size'), 'm');
  await userEvent.click(input('isUrgent'));
  first.seen.list.append();
  await expect.poll(() => input('rows.0.count')).toBeTruthy();
  await fill('rows.0.count', 'viele');
  dispatchEvent(new Event('pagehide'));
  const written = stored();
  first.unmount();
  expect(stored()).toBe(written);

  const second = mountDraft({ lng: 'de' });
  await expect.poll(() => shown('price', 'day', 'size', 'rows.0.count')).toEqual(['1.234', '3.4.2026', 'm', 'viele']);
  expect([input('isUrgent').checked, second.seen.isRestored, second.seen.isBlocking]).toEqual([true, true, true]);
  await expectErrors({});
  second.unmount();

  const third = mountDraft({ lng: 'en-US' });
  await expect.poll(() => shown('price', 'rows.0.count')).toEqual(['1234', 'viele']);
  await fill('name', 'Ada');
  await fill('rows.0.count', '2');
  await submit();
  await third.sent({ name: 'Ada', price: '1234', day: '2026-04-03', size: 'm', isUrgent: true, rows: [{ count: 2 }] });
  await expect.poll(() => [stored(), third.seen.isRestored, third.seen.isBlocking]).toEqual([null, false, false]);
  third.unmount();
  expect(stored()).toBeNull();
});

test('a draft of format version 1 opens', async () => {
  const row = { edits: [{ path: ['count'], value: '7' }] };
  const edits = [
    { path: ['price'], value: '1234.5', typed: { text: '1.234,5', locale: 'de' } },
    { path: ['rows'], rows: [row], was: [] },
  ];
  sessionStorage.setItem(KEY, JSON.stringify({ version: 1, expires: Date.now() + 60_000, edits, lost: {}, step: 0 }));
  mountDraft({ lng: 'de' });
  await expect.poll(() => shown('price', 'rows.0.count')).toEqual(['1.234,5', '7']);
});

test('secrets, files and what the app excludes are never stored', async () => {
  const texts = ['word', 'pin', 'sms', 'mfaCode', 'apiKey', 'iban', 'kept'].map((name) => [name, f.text()]);
  const schema = v.object({ ...Object.fromEntries(texts), pan: f.cardNumber(), scan: f.file(), rows: entries.rows });
  const props = { word: { type: 'password' }, sms: { autoComplete: 'one-time-code' } };
  const { unmount, seen } = mountDraft({ schema, props, draft: { exclude: ['iban', 'rows.*.count'] } });
  await idle();
  // As a button that shows the password does.
  input('word').type = 'text';
  seen.list.append();
  await expect.poll(() => input('rows.0.count')).toBeTruthy();
  for (const name of ['word', 'pin', 'sms', 'mfaCode', 'apiKey', 'iban', 'pan', 'rows.0.count'])
    await fill(name, 'xyzzy');
  await userEvent.upload(input('scan'), new File(['x'], 'xyzzy.txt'));
  await fill('kept', 'plain');
  unmount();
  expect(stored()).not.toMatch(/xyzzy/);
  expect(stored()).toMatch('plain');
});

test('a draft gives back what still fits a changed schema', async () => {
  const first = mountDraft({ lng: 'de' });
  for (const name of ['name', 'note', 'price']) await fill(name, '1.234');
  await userEvent.selectOptions(input('size'), 'm');
  await userEvent.click(input('isUrgent'));
  first.unmount();

  const changed = { note: f.decimal(), size: f.optional(f.choice(['s'])), isUrgent: f.optional(f.text()) };
  const second = mountDraft({ lng: 'de', schema: v.strictObject({ ...changed, name: f.text(), rows: entries.rows }) });
  await submit();
  await second.sent({ name: '1.234', note: '1234', rows: [] });
});

test('a draft waits for its record, leaves newer values alone, and is not for another record', async () => {
  const values = { id: 1, name: 'Ada', note: 'Old', price: 1, rows: [{ id: 1, count: 1 }] };
  const first = mountDraft({ values });
  await fill('note', '');
  await fill('rows.0.count', '5');
  first.unmount();

  const other = mountDraft({ values: { ...values, id: 2 } });
  await idle();
  expect([...shown('note'), other.seen.isRestored]).toEqual(['Old', false]);
  other.unmount();

  const late = mountDraft({ values: undefined });
  await idle();
  late.update({ values: { ...values, name: 'Grace', rows: [...values.rows, { id: 2, count: 2 }] } });
  await expect.poll(() => shown('name', 'note', 'rows.0.count', 'rows.1.count')).toEqual(['Grace', '', '5', '2']);

  late.seen.discard();
  await expect.poll(() => [...shown('note', 'rows.0.count'), late.seen.isRestored]).toEqual(['Old', '1', false]);
  late.unmount();
  expect(stored()).toBeNull();
});

test.each([
  ['expired', () => stored().replace(/"expires":\d+/, '"expires":1')],
  ['cut short', () => stored().slice(0, -9)],
  ['of another shape', () => '{"version":1,"edits":5}'],
  ['in no locale', () => stored().replace(/"locale":"[\w-]+"/, '"locale":"?"')],
])('a draft that is %s is dropped', async (_, spoil) => {
  const first = mountDraft();
  await fill('name', 'Ada');
  first.unmount();
  sessionStorage.setItem(KEY, spoil());
  const { seen } = mountDraft();
  await idle();
  expect([...shown('name'), seen.isRestored, stored()]).toEqual(['', false, null]);
});

test('a storage that throws does not break the form', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const fail = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  const { sent, onError } = mountDraft({ draft: { storage: { getItem: fail, setItem: fail, removeItem: fail } } });
  await fill('name', 'Ada');
  await submit();
  await sent({ name: 'Ada', isUrgent: false, rows: [] });
  expect(onError).not.toHaveBeenCalled();
  expect(warn.mock.lastCall[0]).toMatch('"test" is not kept');
});

test('a refused submit keeps the draft, and a success removes it also after the form has gone', async () => {
  const answer = Promise.withResolvers();
  const onSubmit = vi.fn(() => answer.promise).mockReturnValueOnce(new Response(null, { status: 401 }));
  const { unmount } = mountDraft({ onSubmit });
  await fill('name', 'Ada');
  await submit();
  await expectErrors({ '': 'unauthorized' });
  await submit();
  await expect.poll(() => onSubmit.mock.calls.length).toBe(2);
  unmount();
  expect(stored()).toMatch('Ada');
  answer.resolve();
  await expect.poll(stored).toBeNull();
});

test('a draft has its step, and no password of a step that has gone', async () => {
  const schema = v.object({ word: f.text(), name: f.text() });
  const mount = () =>
    mountForm({ schema }, (form) => {
      useDraft(form, { key: 'test' });
      const [name] = useSteps(form, [['word'], ['name']]).names;
      return <Field key={name} form={form} name={name} type={name === 'word' ? 'password' : 'text'} />;
    });
  const first = mount();
  await fill('word', 'xyzzy');
  await submit();
  await expect.poll(() => input('name')).toBeTruthy();
  await fill('name', 'Ada');
  first.unmount();
  expect(stored()).not.toMatch('xyzzy');

  mount();
  await expect.poll(() => shown('name')).toEqual(['Ada']);
  await submit();
  await expectErrors({ word: 'missing' });
  expect(input('word')).toBeTruthy();
  removeDraft({ key: 'test' });
  expect(stored()).toBeNull();
});

test('a server renders no draft, and an edit before hydration wins over it', async () => {
  const first = mountDraft();
  await fill('name', 'Ada');
  await fill('note', 'Draft');
  first.unmount();
  const schema = v.object(entries);
  function Page() {
    const form = useValidatedForm({ schema, locale: 'en', onSubmit() {} });
    const { isRestored } = useDraft(form, { key: 'test' });
    return (
      <Form form={form}>
        <Field form={form} name="name" />
        <Field form={form} name="note" />
        <output>{`${isRestored} ${useLeaveGuard(form)}`}</output>
      </Form>
    );
  }
  const served = serve(<Page />);
  expect([...shown('name'), one('output').value]).toEqual(['', 'false false']);
  await fill('note', 'Early');
  await served.hydrate();
  await expect.poll(() => [...shown('name', 'note'), one('output').value]).toEqual(['Ada', 'Early', 'true true']);
});

test.each([
  ['one removed', (list) => list.remove(0), ['b', 'c']],
  ['one moved', (list) => list.move(0, 2), ['b', 'c', 'a']],
  ['one replaced', (list) => [list.remove(2), list.append({ count: 9 })], ['a', 'b', undefined]],
])('rows with no ids keep their own untouched values, which are not stored: %s', async (_, edit, notes) => {
  const schema = v.object({ rows: f.list(v.object({ count: f.integer(), note: f.optional(f.text()) })) });
  const values = { rows: ['a', 'b', 'c'].map((name, count) => ({ count, note: `xyzzy ${name}`, hidden: 'xyzzy' })) };
  const first = mountDraft({ schema, values });
  edit(first.seen.list);
  await idle();
  await fill('rows.0.count', '50');
  first.unmount();
  expect(stored()).not.toMatch('xyzzy');

  const second = mountDraft({ schema, values });
  await expect.poll(() => shown('rows.0.count')).toEqual(['50']);
  await submit();
  await second.sent({ rows: notes.map((name) => ({ count: expect.any(Number), note: name && `xyzzy ${name}` })) });
});

test('a password input with no name and no ref is known by its text', async () => {
  const render = ({ field }) => <input type="password" value={field.value ?? ''} onChange={field.onChange} />;
  const { unmount } = mountForm({ schema: v.object(entries) }, (form) => {
    useDraft(form, { key: 'test' });
    return [
      <Controller key="a" control={form.rhf.control} name="note" render={render} />,
      <Field key="b" form={form} name="name" />,
    ];
  });
  await userEvent.fill(one('[type=password]'), 'xyzzy');
  await fill('name', 'Ada');
  unmount();
  expect([/Ada/.test(stored()), /xyzzy/.test(stored())]).toEqual([true, false]);
});

test('a restored draft asks again for an optional file', async () => {
  const schema = v.object({ name: f.text(), scan: f.optional(f.file()), rows: entries.rows });
  const first = mountDraft({ schema });
  await fill('name', 'Ada');
  await userEvent.upload(input('scan'), new File(['x'], 'scan.txt'));
  first.unmount();
  mountDraft({ schema });
  await expectErrors({ scan: 'file_lost' });
});

test('another key starts from its own draft, and a draft that the app removes stays removed', async () => {
  const draft = { key: 'test' };
  const { update, unmount } = mountDraft({ draft });
  await fill('name', 'Ada');
  draft.key = 'other';
  update();
  await expect.poll(() => shown('name')).toEqual(['']);
  draft.key = 'test';
  update();
  await expect.poll(() => shown('name')).toEqual(['Ada']);
  await fill('note', 'Just typed');
  removeDraft(draft);
  unmount();
  expect(sessionStorage.length).toBe(0);
});

const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('the guard is on while there are unsaved edits, and off for the navigation of a submit', async () => {
  const during = [];
  const onSubmit = vi.fn(() => void during.push(mounted.seen.isBlocking));
  onSubmit.mockReturnValueOnce(refusal(['name', 'taken']));
  const mounted = mountDraft({ onSubmit, lng: 'de', defaultValues: { price: 1.5 } });
  const expectGuard = (isOn) => expect.poll(() => [mounted.seen.isBlocking, asks()]).toEqual([isOn, isOn]);
  await expectGuard(false);
  await fill('price', '2');
  await expectGuard(true);
  await fill('price', '1,50');
  await expectGuard(false);

  await fill('name', 'Ada');
  await submit();
  await expectErrors({ name: 'taken' });
  await expectGuard(true);
  await submit();
  await expect.poll(() => during).toEqual([false]);
  await expectGuard(false);
  await fill('name', '');
  await expectGuard(true);
  mounted.unmount();
  await idle();
  expect(asks()).toBe(false);
});

test('what a formNoValidate button has saved is not unsaved', async () => {
  const seen = [];
  mountForm({ schema: v.object(entries), onSubmitUnchecked: () => void seen.push(one('output').value) }, (form) => (
    <>
      <Field form={form} name="note" />
      <output>{`${useLeaveGuard(form)}`}</output>
      <button type="submit" formNoValidate />
    </>
  ));
  await fill('note', 'Later');
  await expect.poll(() => one('output').value).toBe('true');
  await submit();
  await expect.poll(() => seen).toEqual(['false']);
  await idle();
  expect([one('output').value, asks()]).toEqual(['false', false]);
});

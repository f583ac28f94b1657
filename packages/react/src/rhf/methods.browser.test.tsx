import * as f from '@formglot/schema';
import { createFormControl, useFieldArray, useForm } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Field, formglotResolver, useValidatedForm } from '../index.ts';
import { errors, expectErrors, fill, idle, input, mountForm, one, refusal, render, submit } from '../testing/mount.tsx';
import { checkInternals } from './internals.ts';
import { adaptMethods } from './methods.ts';

test('every method of react-hook-form has been considered', () => {
  const { formControl } = createFormControl();
  const considered = Object.keys(adaptMethods({}, formControl, {}));
  expect(Object.keys(formControl).filter((name) => !considered.includes(name))).toEqual(['control']);
  expect(Object.keys(formControl.control).filter((name) => !name.startsWith('_'))).toEqual([
    'register',
    'unregister',
    'getFieldState',
    'handleSubmit',
    'setError',
  ]);
});

test('a release that lacks a private part is refused by name', () => {
  const { control } = createFormControl();
  checkInternals(control);
  expect(() => checkInternals({ ...control, _subjects: {} })).toThrow(/no control\._subjects\.state \(/);
});

describe.each(['404', 'a.b', 'constructor', 'plain'])('the key %s', (key) => {
  const name = f.toFieldName(['pages', key]);
  const holding = (text) => ({ pages: { [key]: text } });
  const mountPage = (options) =>
    mountForm(
      { schema: v.object({ pages: v.object({ [key]: f.text() }) }), defaultValues: holding('first'), ...options },
      (form) => <Field form={form} name={name} />,
    );

  test('is reached by the methods that set and read', async () => {
    const { form, sent } = mountPage();
    const { rhf } = form;
    rhf.setValue(name, 'second', { shouldDirty: true });
    expect([input(name).value, rhf.getValues(name), rhf.watch(name)]).toEqual(['second', 'second', 'second']);
    expect(rhf.getFieldState(name).isDirty).toBe(true);
    rhf.resetField(name);
    expect(input(name).value).toBe('first');
    if (rhf.setValues) rhf.setValues(holding('third'));
    else rhf.setValue('pages', holding('third').pages);
    expect(input(name).value).toBe('third');
    rhf.setFocus(name);
    await expect.poll(() => document.activeElement).toBe(input(name));
    await submit();
    await sent(holding('third'));
    rhf.resetField(name, { defaultValue: 'fourth' });
    await fill(name, 'fifth');
    rhf.reset();
    expect(rhf.getValues()).toEqual(holding('fourth'));
  });

  test("keeps a server's error through a reset with keepErrors, and loses it with resetField", async () => {
    const { form } = mountPage({ onSubmit: () => refusal(['pages', key, 'taken']) });
    await submit();
    await expectErrors({ [name]: 'taken' });
    form.rhf.reset(undefined, { keepErrors: true });
    form.rhf.reset(holding('other'), { keepErrors: true });
    await idle();
    expect([errors(), form.rhf.getFieldState(name).error?.type]).toEqual([{ [name]: 'taken' }, 'taken']);
    form.rhf.resetField(name);
    await expectErrors({});
  });
});

test('a reset that keeps dirty values keeps the text that is being typed', async () => {
  const schema = v.object({ a: f.decimal(), b: f.decimal() });
  const { form, sent } = mountForm({ schema, defaultValues: { a: '1', b: '1' }, lng: 'de' }, (own) => (
    <>
      <input {...own.rhf.register('a')} />
      <Field form={own} name="b" />
      {Object.keys(own.rhf.formState.dirtyFields)}
    </>
  ));
  await fill('a', '2.500');
  form.rhf.reset({ a: '3', b: '3.5' }, { keepDirtyValues: true });
  await idle();
  expect([input('a').value, input('b').value]).toEqual(['2.500', '3,5']);
  await submit();
  await sent({ a: '2500', b: '3.5' });
});

test("a problem of the whole form stops an app's own handleSubmit", async () => {
  const schema = v.pipe(
    v.object({}),
    v.check(() => false, 'Not today'),
  );
  const onValid = vi.fn();
  const { form } = mountForm({ schema }, () => null);
  await form.rhf.handleSubmit(onValid)();
  function Plain() {
    const { handleSubmit, formState } = useForm({ resolver: formglotResolver(schema) });
    return (
      <input type="button" id="plain" onClick={handleSubmit(onValid)} value={`${formState.errors.root?.message}`} />
    );
  }
  render(<Plain />);
  one('#plain').click();
  await expect.poll(() => one('#plain').value).toBe('Not today');
  expect(onValid).not.toHaveBeenCalled();
});

test("another library's schema is refused by name", () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const schema = { '~standard': { version: 1, vendor: 'zod', validate: (value) => ({ value }) } };
  let thrown = {};
  function App() {
    try {
      useValidatedForm({ schema, onSubmit() {} });
    } catch (error) {
      thrown = error;
    }
  }
  render(<App />);
  expect(thrown.message).toBe('Expected a valibot schema, but got a zod schema');
  expect(() => formglotResolver(schema)).toThrow(thrown.message);
  expect(() => f.validate(v.object({ a: schema }), { a: 1 })).toThrow(thrown.message);
});

test("useFieldArray's append focuses a Field in the new row", async () => {
  const list = {};
  const schema = v.object({ rows: f.list(v.object({ name: f.text() })) });
  mountForm({ schema, defaultValues: { rows: [{ name: 'a' }] } }, (form) => {
    Object.assign(list, useFieldArray({ control: form.rhf.control, name: 'rows' }));
    return list.fields.map(({ id }, index) => <Field key={id} form={form} name={`rows.${index}.name`} />);
  });
  await idle();
  list.append({ name: '' });
  await expect.poll(() => document.activeElement.name).toBe('rows.1.name');
});

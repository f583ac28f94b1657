import * as f from '@formglot/schema';
import { Component, Profiler } from 'react';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { AutoFields, Field, useValue } from '../index.ts';
import { expectErrors, fill, idle, input, mountForm, one, submit } from '../testing/mount.tsx';
import { all, mountAuto, names, press, texts } from '../testing/mount-auto.tsx';

test('each field gets a control that fits it', () => {
  const fields = {
    text: f.text(),
    secret: f.text({ trim: false }),
    new_password: f.text(),
    story: v.pipe(f.text(), v.maxLength(2000)),
    email: f.email(),
    count: f.integer(),
    size: f.choice(['S', 'M']),
    sizes: f.list(f.choice(['S', 'M'])),
    agreed: f.boolean(),
    terms: v.literal(true),
    known: f.nullable(f.boolean()),
    photo: f.file(),
    matrix: f.ndarray({ dtype: 'int8' }),
    extra: v.unknown(),
    day: v.date(),
  };
  mountAuto(v.object(fields));
  expect(Object.fromEntries(names().map((name) => [name, input(name).type]))).toEqual({
    text: 'text',
    secret: 'password',
    new_password: 'password',
    story: 'textarea',
    email: 'email',
    count: 'text',
    size: 'select-one',
    sizes: 'checkbox',
    agreed: 'checkbox',
    terms: 'checkbox',
    known: 'select-one',
    photo: 'file',
    matrix: 'textarea',
    extra: 'textarea',
    day: 'date',
  });
  expect(input('terms').checked).toBe(false);
  expect(texts('[name=known] option')).toEqual(['Choose…', 'Yes', 'No']);
});

test('defaults are shown in the spelling of the language, are no edit, and yield to the default values', async () => {
  const schema = v.object({
    rate: f.optional(f.number(), 1.25),
    name: f.optional(f.text(), 'Nobody'),
    size: f.optional(f.choice(['S', 'M']), 'M'),
    gift: f.optional(f.boolean(), true),
    tags: f.optional(f.list(f.text()), ['new']),
    version: v.literal(2),
  });
  const { form, sends } = mountAuto(schema, { lng: 'de', defaultValues: { name: 'Mira' } });
  expect(['rate', 'name', 'size', 'tags.0'].map((name) => input(name).value)).toEqual(['1,25', 'Mira', 'M', 'new']);
  expect(input('gift').checked).toBe(true);
  const isDirty = vi.fn();
  form.rhf.subscribe({ formState: { isDirty: true }, callback: (state) => isDirty(state.isDirty) });
  await fill('name', 'Al');
  await fill('name', 'Mira');
  expect(isDirty.mock.calls).toEqual([[true], [false]]);
  await fill('rate', '');
  expect(input('rate').placeholder).toBe('1,25');
  await sends({ rate: 1.25, name: 'Mira', size: 'M', gift: true, tags: ['new'], version: 2 });
});

test('a nullable field that is cleared is null, though it has a default', async () => {
  const { sends } = mountAuto(
    v.object({ note: f.optional(f.nullable(f.text()), 'Hi'), known: f.optional(f.nullable(f.boolean()), true) }),
  );
  await sends({ note: 'Hi', known: true });
  await userEvent.selectOptions(input('known'), 'false');
  await sends({ note: 'Hi', known: false });
  await fill('note', '');
  await userEvent.selectOptions(input('known'), '');
  await sends({ note: null, known: null });
});

test('a plain valibot schema can be filled in, and its optional fields left out', async () => {
  const { sends } = mountAuto(
    v.object({
      email: v.optional(v.pipe(v.string(), v.email())),
      exact: v.exactOptional(v.string()),
      nick: v.nullable(v.string()),
      known: v.nullable(v.boolean()),
      age: v.union([v.number(), v.null()]),
      big: v.bigint(),
      day: v.date(),
      ids: v.pipe(v.set(v.number()), v.minSize(1)),
      map: v.map(v.string(), v.number()),
      sizes: v.optional(v.pipe(v.array(v.picklist([1, 2])), v.minLength(1))),
    }),
    { defaultValues: { map: new Map([['a', 1]]) } },
  );
  await fill('big', '9007199254740993');
  await fill('day', '2030-03-04');
  await fill('ids.0', '7');
  const given = { big: 9007199254740993n, day: new Date('2030-03-04'), ids: new Set([7]), map: new Map([['a', 1]]) };
  await sends({ ...given, nick: null, known: null, age: null });
  await userEvent.selectOptions(input('known'), 'true');
  await fill('age', '4');
  await userEvent.click(input('sizes'));
  await sends({ ...given, nick: null, known: true, age: 4, sizes: [1] });
});

test('JSON is read as JSON, keeps its spelling, and is refused while it is broken', async () => {
  const { sends, form } = mountAuto(
    v.object({ any: v.unknown(), more: f.optional(v.any()), grid: f.ndarray({ dtype: 'uint8' }) }),
    { defaultValues: { grid: [[1, 2]] } },
  );
  expect(input('grid').value).toBe('[[1,2]]');
  await fill('more', '{"a.b": ');
  await submit();
  await expectErrors({ any: 'missing', more: 'json_invalid' });
  await fill('any', '"text"');
  await fill('more', '{"a.b":   [1.0, null]}');
  await fill('grid', '[3]');
  await sends({
    any: 'text',
    more: { 'a.b': [1, null] },
    grid: { dtype: 'uint8', shape: [1], data: Uint8Array.of(3) },
  });
  expect(input('more').value).toBe('{"a.b":   [1.0, null]}');
  form.rhf.reset();
  await expect.poll(() => input('more').value).toBe('');
});

test("titles and descriptions are labels and hints, as text, and the app's labels win", async () => {
  const Place = v.pipe(v.object({ city: f.text() }), v.title('Place'));
  const { i18n } = mountAuto(
    v.object({
      firstName: f.text(),
      a: v.pipe(f.text(), v.title('<b>Bold</b>'), v.description('{{label}} <i>stays</i>')),
      from: Place,
      to: Place,
    }),
  );
  expect(texts('label, legend')).toEqual(['First name', '<b>Bold</b>', 'From', 'City', 'To', 'City']);
  await expect.element(input('a')).toHaveAccessibleDescription('{{label}} <i>stays</i>');
  i18n.addResourceBundle('de', 'formglot', { labels: { a: 'Fett', 'to.city': 'Zielort' } });
  await i18n.changeLanguage('de');
  await expect.poll(() => texts('label')).toEqual(['First name', 'Fett', 'City', 'Zielort']);
});

test('its own words follow the language', async () => {
  const { i18n } = mountAuto(v.object({ tags: f.list(f.text()) }));
  await press('Tags: Add');
  await i18n.changeLanguage('de');
  await expect.poll(() => texts('[data-action]')).toEqual(['Entfernen', 'Hinzufügen']);
});

test("a name, a wildcard or a kind can have the app's own component", async () => {
  const own = (mark) =>
    function Own({ form, name, label, description }) {
      return <Field form={form} name={name} label={`${mark} ${label} ${description.constraints.min}`} />;
    };
  const Row = v.object({ price: v.pipe(f.integer(), v.minValue(1)), count: v.pipe(f.integer(), v.minValue(2)) });
  const { sends } = mountAuto(
    v.object({ rows: f.list(Row) }),
    { defaultValues: { rows: [{ price: 1, count: 2 }, { count: 2 }] } },
    { fields: { 'rows.*.price': own('any'), 'rows.1.price': own('second') }, kinds: { integer: own('kind') } },
  );
  expect(texts('label')).toEqual(['any Price 1', 'kind Count 2', 'second Price 1', 'kind Count 2']);
  await fill('rows.1.price', '5');
  await sends({
    rows: [
      { price: 1, count: 2 },
      { price: 5, count: 2 },
    ],
  });
});

test("an app's component can hold the generated one", async () => {
  const Boxed = ({ form, name }) => (
    <section>
      <AutoFields form={form} name={name} />
    </section>
  );
  const { sends } = mountAuto(
    v.object({ rows: f.list(v.object({ a: f.text() })) }),
    {},
    { fields: { 'rows.*': Boxed } },
  );
  await press('Rows: Add');
  await userEvent.fill(one('section input'), 'x');
  await sends({ rows: [{ a: 'x' }] });
});

test("`name` renders one subtree beside the app's own fields", async () => {
  const schema = v.object({ title: v.optional(v.string()), home: v.object({ city: v.optional(v.string()) }) });
  const { sent } = mountForm({ schema }, (form) => (
    <>
      <Field form={form} name="title" />
      <AutoFields form={form} name="home" />
    </>
  ));
  expect(names()).toEqual(['title', 'home.city']);
  await submit();
  await sent({ title: '', home: {} });
});

test.each([
  [v.object({ a: f.text() }), 'b', 'The schema has no field "b"'],
  [f.list(f.text()), undefined, "A form's values are an object, so put this list in one"],
])('what cannot be rendered is said: %#', (schema, name, message) => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.message ?? this.props.children;
  }
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const stop = (event) => event.preventDefault();
  addEventListener('error', stop);
  mountForm({ schema }, (form) => (
    <Boundary>
      <AutoFields form={form} name={name} />
    </Boundary>
  ));
  removeEventListener('error', stop);
  quiet.mockRestore();
  expect(one('form').textContent).toContain(message);
});

test('another schema gives other fields', async () => {
  const { update, sends } = mountAuto(v.object({ a: f.text() }));
  update({ schema: v.object({ b: f.optional(f.integer(), 3) }) });
  await expect.poll(names).toEqual(['b']);
  await sends({ b: 3 });
});

test('a keystroke renders no other field, also in a key and when the page follows the value', async () => {
  const rendered = [];
  const Counted = ({ form, name }) => {
    rendered.push(name);
    return <Field form={form} name={name} />;
  };
  const commits = vi.fn();
  const schema = v.object({
    title: f.text(),
    rows: f.list(v.object({ a: f.integer(), b: f.integer() })),
    either: v.union([v.object({ c: f.integer(), d: f.integer() }), f.text()]),
    limits: v.record(f.text(), f.integer()),
  });
  const defaultValues = { rows: [{ a: 1 }, { a: 2 }], limits: { x: 1, y: 2 } };
  mountForm({ schema, defaultValues }, (form) => (
    <Profiler id="fields" onRender={commits}>
      {useValue(form, 'title')}
      <AutoFields form={form} kinds={{ integer: Counted }} />
    </Profiler>
  ));
  await idle();
  rendered.length = 0;
  commits.mockClear();
  for (const name of ['rows.1.a', 'either.c', 'limits.x']) await userEvent.type(input(name), '12');
  expect(commits).not.toHaveBeenCalled();
  await userEvent.type(input('title'), 'abc');
  expect(rendered).toEqual([]);
  await fill('limits.y', '2');
  await userEvent.fill(all('[data-control=key] input')[1], 'z');
  expect(new Set(rendered)).toEqual(new Set(['limits.z']));
});

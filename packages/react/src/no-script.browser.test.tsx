// A form from the server works before its script has run, and loses nothing when it does.
import { formAction } from '@formglot/http';
import * as f from '@formglot/schema';
import { lazy, Suspense } from 'react';
import { Controller } from 'react-hook-form';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  AutoFields,
  ErrorSummary,
  Field,
  Form,
  useControlledField,
  useField,
  useList,
  useValidatedForm,
} from './index.ts';
import { errors, expectErrors, fill, idle, input, one, summary } from './testing/mount.tsx';
import { serve, translator } from './testing/serve.tsx';

const press = (name, index = 0) => page.getByRole('button', { name }).nth(index).click();

const Order = v.object({
  id: v.number(),
  name: v.pipe(f.text(), v.minLength(3)),
  password: f.text(),
  size: f.optional(f.choice([1, 2]), 2),
  smokes: f.boolean(),
  news: f.optional(f.boolean(), true),
  weight: f.optional(f.decimal()),
  items: f.list(v.object({ price: f.decimal() })),
});

function OrderForm({ Summary = ErrorSummary, ...options }) {
  const defaultValues = { id: 7, items: [{ price: '9.9' }] };
  const form = useValidatedForm({
    schema: Order,
    defaultValues,
    locale: 'de',
    translator,
    result: undefined,
    ...options,
  });
  const items = useList(form, 'items');
  return (
    <Form form={form}>
      {Summary && <Summary form={form} />}
      {items.rows.map(({ key, name, index }) => (
        <div key={key}>
          <Field form={form} name={`${name}.price`} label="Preis" />
          <button {...items.removeProps(index)}>Remove</button>
          <button {...items.moveProps(index, index - 1)}>Up</button>
        </div>
      ))}
      <button {...items.appendProps()}>Add</button>
      <Field form={form} name="name" label="Ihr Name" id="own-id" />
      <Field form={form} name="password" label="Kennwort" type="password" />
      <Field form={form} name="size" />
      <Field form={form} name="smokes" label="Raucher" type="radio" />
      <Field form={form} name="news" />
      <Field form={form} name="weight" type="number" />
      <button type="submit">Send</button>
    </Form>
  );
}

/** Posts as a browser does with no script, and shows the page that comes back. */
async function post(server, act, handler = () => {}, render = (result) => <OrderForm result={result} />) {
  const posted = server.nextPost();
  await act();
  const result = JSON.parse(JSON.stringify(await formAction(Order, handler)(await posted)));
  server.load(render(result));
  return result;
}

async function fillOrder() {
  await fill('items.0.price', '1.234,50');
  await fill('name', 'Mira');
  await fill('password', 'hunter22');
  await page.getByLabelText('Nein').click();
  await userEvent.click(input('news'));
  await fill('weight', '1.234');
}

const SAVED = {
  ...{ id: 7, name: 'Mira', password: 'hunter22', size: 2, smokes: false, news: false, weight: '1.234' },
  items: [{ price: '1234.50' }],
};

describe('the action gets the same value', () => {
  test('with no script', async () => {
    const [server, handler] = [serve(<OrderForm />), vi.fn()];
    await fillOrder();
    await post(server, () => press('Send'), handler);
    expect(handler.mock.lastCall[0]).toEqual(SAVED);
  });

  test.each(['before', 'after'])('when it is entered %s hydration', async (when) => {
    const handler = vi.fn();
    const server = serve(<OrderForm onSubmit={(_, { formData }) => formAction(Order, handler)(formData())} />);
    if (when === 'after') await server.hydrate();
    await fillOrder();
    if (when === 'before') await server.hydrate();
    await press('Send');
    await expect.poll(() => handler.mock.lastCall?.[0]).toEqual(SAVED);
    expect(handler.mock.lastCall[1].formData.get('_formglot')).not.toContain('hunter22');
    expect(server.warnings()).toBe('');
  });
});

test('a refusal comes back as it was typed, with a summary, and hydration changes nothing', async () => {
  const server = serve(<OrderForm />);
  await fill('items.0.price', '1.234,50');
  await fill('name', 'M');
  await fill('password', 'hunter22');
  await userEvent.click(input('news'));
  await post(server, () => press('Send'));

  expect(['items.0.price', 'name', 'password'].map((name) => input(name).value)).toEqual(['1.234,50', 'M', '']);
  expect(input('news').checked).toBe(false);
  expect(document.body.innerHTML).not.toContain('hunter22');
  expect(errors()).toEqual({ name: 'string_too_short', smokes: 'missing' });
  expect(summary()).toEqual([expect.stringMatching(/^Ihr Name: Bitte mindestens/), expect.stringMatching(/Raucher/)]);
  const targets = Array.from(document.querySelectorAll('a'), (link) => link.getAttribute('href').slice(1));
  expect(targets.map((id) => document.getElementById(id).name)).toEqual(['name', 'smokes']);
  expect(one('[autofocus]')).toBe(one('[data-error-summary]'));

  const before = server.look();
  await server.hydrate();
  expect(server.look()).toEqual(before);
  await page.getByRole('link').first().click();
  expect(document.activeElement).toBe(input('name'));
  await fill('name', 'Mi');
  await expectErrors({ name: 'string_too_short', smokes: 'missing' });
  await fill('name', 'Mira');
  await expectErrors({ smokes: 'missing' });
});

test.each([
  ['a summary', ErrorSummary, 4],
  ['no summary', null, 2],
])("with %s, a server's problems alone outlast hydration", async (_, Summary, lines) => {
  const problems = ['', 'id', 'name', 'smokes'].map((name) => f.problem(name, 'taken'));
  const server = serve(<OrderForm Summary={Summary} problems={problems} />);
  const before = server.look();
  expect(summary()).toHaveLength(lines);
  await server.hydrate();
  expect(server.look()).toEqual(before);
});

test('plain buttons add, move and remove rows, and Enter presses none of them', async () => {
  const [server, handler] = [serve(<OrderForm />), vi.fn()];
  const prices = () => Array.from(document.querySelectorAll('[name$=price]'), ({ value }) => value);
  await fill('items.0.price', '1.000');
  await post(server, () => press('Add'), handler);
  await fill('items.1.price', 'x');
  await post(server, () => press('Up', 1), handler);
  expect([prices(), errors()]).toEqual([['x', '1.000'], {}]);
  await post(server, () => userEvent.type(input('name'), '{Enter}'), handler);
  expect(errors()).toMatchObject({ 'items.0.price': 'decimal_parsing' });
  await post(server, () => press('Remove'), handler);
  expect(prices()).toEqual(['1.000']);
  expect(handler).not.toHaveBeenCalled();

  await server.hydrate();
  await press('Add');
  expect(prices()).toEqual(['1.000', '']);
});

test('a list with no default gets its first row with no script', async () => {
  const served = serve(<OrderForm defaultValues={{}} />);
  const posted = served.nextPost();
  await press('Add');
  const { values } = await formAction(Order, () => {})(await posted);
  expect(values.items).toHaveLength(1);
});

test('a reset after a refusal goes back to the defaults', async () => {
  const server = serve(<OrderForm />);
  await fill('items.0.price', '5');
  await post(server, () => press('Send'));
  await server.hydrate();
  one('form').reset();
  await expect.poll(() => input('items.0.price').value).toBe('9,9');
});

test('generated rows have such buttons too', async () => {
  const schema = v.object({ tags: f.list(f.text()) });
  function Page({ result }) {
    const form = useValidatedForm({ schema, defaultValues: { tags: ['a'] }, locale: 'en', result });
    return (
      <Form form={form}>
        <AutoFields form={form} />
      </Form>
    );
  }
  const server = serve(<Page />);
  const posted = server.nextPost();
  await press('Add');
  server.load(<Page result={await formAction(schema, vi.fn())(await posted)} />);
  expect([input('tags.0').value, input('tags.1').value]).toEqual(['a', '']);
});

const Small = v.object({ price: f.optional(f.decimal()), day: f.optional(f.date()) });

function SmallForm({ Body, ...options }) {
  const form = useValidatedForm({ schema: Small, translator, ...options });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Suspense fallback="Loading">
        <Body form={form} />
      </Suspense>
      <button type="submit">Send</button>
    </Form>
  );
}

const Fields = ({ form }) => (
  <>
    <Field form={form} name="price" label="Preis" />
    <Field form={form} name="day" />
  </>
);

const BODIES = {
  Field: Fields,
  'a control in a Field': ({ form }) => (
    <Field form={form} name="price">
      {({ inputProps }) => <input {...inputProps} />}
    </Field>
  ),
  useControlledField({ form }) {
    const { text, onTextChange, ref } = useControlledField(form, 'price');
    return <input name="price" ref={ref} value={text} onChange={onTextChange} />;
  },
  Controller: ({ form }) => (
    <Controller
      control={form.rhf.control}
      name="price"
      render={({ field }) => <input {...field} value={field.value ?? ''} />}
    />
  ),
  register: ({ form }) => <input {...form.rhf.register('price')} />,
};

test.each(Object.keys(BODIES))('text that is typed early into %s is kept', async (kind) => {
  const onSubmit = vi.fn();
  const server = serve(
    <SmallForm Body={BODIES[kind]} locale="de" defaultValues={{ price: '1' }} onSubmit={onSubmit} />,
  );
  await fill('price', '2.500');
  await server.hydrate();
  await press('Send');
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ price: '2500' });
  expect(input('price').value).toBe('2.500');
});

describe('a Suspense boundary that hydrates late', () => {
  async function hydrateAround(options) {
    const onSubmit = vi.fn();
    const { promise, resolve } = Promise.withResolvers();
    const server = serve(<SmallForm Body={Fields} onSubmit={onSubmit} {...options} />);
    const [before, box] = [server.look(), input('price')];
    await server.hydrate(<SmallForm Body={lazy(() => promise)} onSubmit={onSubmit} {...options} />);
    expect(server.look()).toEqual(before);
    async function arrive() {
      resolve({ default: Fields });
      await expect.poll(() => Object.keys(input('price')).join()).toContain('__reactProps');
      await idle();
      expect(input('price')).toBe(box);
    }
    return { onSubmit, arrive };
  }

  test('keeps its HTML and its edits', async () => {
    const { onSubmit, arrive } = await hydrateAround({ locale: 'de', problems: [f.problem('price', 'taken')] });
    await fill('price', '2.500');
    await arrive();
    expect([input('price').value, errors()]).toEqual(['2.500', {}]);
    await press('Send');
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ price: '2500' });
  });

  test('has its edits sent before it hydrates', async () => {
    const { onSubmit } = await hydrateAround({ locale: 'de' });
    await fill('price', '2.500');
    await press('Send');
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ price: '2500' });
  });

  test("is read as the server spelled it, though the form has taken the browser's region since", async () => {
    const languages = vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['en-GB']);
    onTestFinished(() => languages.mockRestore());
    const { onSubmit, arrive } = await hydrateAround({ locale: 'en' });
    await fill('day', '3/4/2026');
    await arrive();
    expect(input('day').value).toBe('04/03/2026');
    await press('Send');
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ day: '2026-03-04' });
  });
});

test.each([
  [{}, 'price', '2.500', { price: '2500' }],
  [{}, 'day', '25.12.2026', { day: '2026-12-25' }],
  [{ price: '1.234' }, 'price', '1.235', undefined],
  [{}, 'day', '03/04/2026', undefined],
])('with only <html lang="de"> and %j, the early %s %s gives %j', async (defaultValues, name, text, sent) => {
  const { lang } = document.documentElement;
  document.documentElement.lang = 'de';
  onTestFinished(() => document.documentElement.setAttribute('lang', lang));
  const onSubmit = vi.fn();
  const server = serve(<SmallForm Body={Fields} defaultValues={defaultValues} onSubmit={onSubmit} />);
  await fill(name, text);
  await server.hydrate();
  await press('Send');
  if (sent) await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual(sent);
  else await expect.poll(() => Object.keys(errors())).toEqual([name]);
  expect(input(name).value).toBe(text);
});

test.each([
  ['lose "price"', { price: '1' }, BODIES.register],
  [
    'misread the number input "price"',
    {},
    ({ form }) => <input {...useField(form, 'price').inputProps} type="number" />,
  ],
])('development warns that a post would %s', async (warning, defaultValues, Body) => {
  const server = serve(<SmallForm Body={Body} locale="de" defaultValues={defaultValues} />);
  await server.hydrate();
  expect(server.warnings()).toContain(warning);
});

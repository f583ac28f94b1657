// After any series of events, the payload is what a person would read off the screen.
import * as f from '@formglot/schema';
import fc from 'fast-check';
import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { Controller } from 'react-hook-form';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { AutoFields, Field, useControlledField, useField, useList, useProblems } from './index.ts';
import { mountForm } from './testing/mount.tsx';

const LANGUAGES = ['en-US', 'de'];
/** What each text means in those languages, written down so that the model shares no reading with the form. */
const NUMBERS = {
  '': [],
  7: ['7', '7'],
  '1,5': ['1.5', '1.5'],
  '1,234': ['1234', '1.234'],
  '2.500': ['2.500', '2500'],
};
/** The other texts that the form may write for those values. */
const WRITTEN = {
  1.5: ['1.5', '1.5'],
  1234: ['1234', '1234'],
  2500: ['2500', '2500'],
  1.234: ['1.234', '1234'],
  '2,500': ['2500', '2.500'],
};
const DATES = { '': [], '3/4/2026': ['2026-03-04', '2026-04-03'] };
const WRITTEN_DATES = {
  '03/04/2026': ['2026-03-04'],
  '04/03/2026': ['2026-04-03'],
  '04.03.2026': [undefined, '2026-03-04'],
  '03.04.2026': [undefined, '2026-04-03'],
};
const LETTERS = ['a', 'b', 'c'];

const number = f.optional(f.decimal());
const letter = f.optional(f.choice(LETTERS));
const BOXES = ['native', 'masked', 'text', 'controller', 'registered', 'generated'];
const schema = v.object({
  ...Object.fromEntries(BOXES.map((name) => [name, number])),
  day: f.optional(f.date()),
  select: letter,
  late: letter,
  radio: letter,
  ticks: f.list(f.choice(LETTERS)),
  box: f.boolean(),
  file: f.optional(f.file()),
  rows: f.list(v.object({ native: number, text: number, controller: number, select: letter })),
});
const RECORDS = [
  { rows: [{}] },
  {
    ...Object.fromEntries(BOXES.map((name) => [name, '1.234'])),
    ...{ day: '2026-04-03', select: 'b', late: 'c', radio: 'a', ticks: ['a', 'c'], box: true },
    rows: [{ native: '1.5', text: '1.234', controller: '2.500', select: 'a' }, { text: '7' }],
  },
];

function Text({ form, name }) {
  const { text, onTextChange, onBlur, ref } = useControlledField(form, name);
  return <input name={name} ref={ref} value={text} onChange={onTextChange} onBlur={onBlur} />;
}

function Controlled({ form, name }) {
  const box = ({ field }) => <input {...field} value={field.value ?? ''} />;
  return <Controller control={form.rhf.control} name={name} render={box} />;
}

/** Its options change while the field itself does not render. */
function Late({ form, offer }) {
  return (
    <select {...useField(form, 'late').inputProps}>
      <Options offer={offer} />
    </select>
  );
}

function Options({ offer }) {
  const letters = useSyncExternalStore(offer.subscribe, () => offer.letters);
  return ['', ...letters].map((value) => <option key={value}>{value}</option>);
}

const index = fc.nat(59);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom('type', 'type', 'autofill', 'choose'), index, index) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('offer', 'offerLate'), fc.subarray(LETTERS)) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('insert', 'remove', 'move'), index, index) },
  { weight: 5, arbitrary: fc.tuple(fc.constantFrom('remount', 'reset', 'language', 'upload', 'submit'), index) },
);

const all = (selector) => [...document.querySelectorAll(`form ${selector}`)];
const pick = (items, at) => items[at % items.length];
const settle = () => new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
const setText = (input, text) =>
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);

/** The payload as a person would put it together from the screen. */
function onScreen(language, hiddenTicks) {
  const payload = { rows: all('[data-row]').map(() => ({})), ticks: [...hiddenTicks] };
  for (const input of all('[name]')) {
    const [key, row, inner] = input.name.split('.');
    let value = input.value || undefined;
    if (input.type === 'file') value = input.files[0];
    else if (key === 'box') value = input.checked;
    else if (/radio|checkbox/.test(input.type) && !input.checked) continue;
    else if (input.type === 'text') {
      const meanings = (key === 'day' ? { ...DATES, ...WRITTEN_DATES } : { ...NUMBERS, ...WRITTEN })[input.value];
      expect(meanings, `${input.name} shows ${input.value}`).toBeDefined();
      value = meanings[LANGUAGES.indexOf(language)];
    }
    if (key === 'ticks') payload.ticks.push(value);
    else if (inner) payload.rows[row][inner] = value;
    else payload[key] = value;
  }
  return { ...payload, ticks: payload.ticks.sort() };
}

async function play(first, steps) {
  const listeners = new Set();
  const offer = {
    letters: LETTERS,
    subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  };
  const page = { letters: LETTERS, generation: 0, list: {}, problems: [], ticks: new Set(RECORDS[first].ticks) };
  const { form, i18n, update, unmount, onSubmit } = mountForm(
    { schema, defaultValues: RECORDS[first], lng: 'de' },
    (own) => {
      page.list = useList(own, 'rows');
      page.problems = useProblems(own);
      return (
        <div key={page.generation}>
          <Field form={own} name="native" />
          <Field
            form={own}
            name="masked"
            onChange={({ target }) => Object.assign(target, { value: target.value.replace('#', '') })}
          />
          <Text form={own} name="text" />
          <Controlled form={own} name="controller" />
          <input {...own.rhf.register('registered')} />
          <AutoFields form={own} name="generated" />
          <Field form={own} name="day" />
          <Field form={own} name="select" options={page.letters} />
          <Late form={own} offer={offer} />
          <Field form={own} name="radio" type="radio" options={page.letters} />
          <Field form={own} name="ticks" options={page.letters} />
          <Field form={own} name="box" />
          <Field form={own} name="file" />
          {page.list.rows.map(({ key, name }) => (
            <div key={key} data-row="">
              <Field form={own} name={`${name}.native`} />
              <Text form={own} name={`${name}.text`} />
              <Controlled form={own} name={`${name}.controller`} />
              <Field form={own} name={`${name}.select`} options={page.letters} />
            </div>
          ))}
        </div>
      );
    },
  );

  const boxAt = (at) =>
    pick(
      all('input[name]').filter(({ type }) => type === 'text'),
      at,
    );
  function fillIn(at, which) {
    const input = boxAt(at);
    setText(input, pick(Object.keys(input.name === 'day' ? DATES : NUMBERS), which));
    return input;
  }
  const rowCount = () => page.list.rows.length;
  const actions = {
    type(at, which) {
      const input = fillIn(at, which);
      if (input.name === 'masked') setText(input, `${input.value}#`);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    },
    autofill: fillIn,
    choose(at, which) {
      const input = pick(all(':is(select,[type=radio],[type=checkbox])'), at);
      if (input.name === 'ticks') page.ticks[input.checked ? 'delete' : 'add'](input.value);
      if (input.localName !== 'select') return input.click();
      input.selectedIndex = which % input.options.length;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    },
    upload(at) {
      const transfer = new DataTransfer();
      if (at % 3) transfer.items.add(new File(['x'], `${at}.txt`));
      Object.assign(all('[type=file]')[0], { files: transfer.files }).dispatchEvent(
        new Event('change', { bubbles: true }),
      );
    },
    offer(letters) {
      page.letters = letters;
      update();
    },
    offerLate(letters) {
      offer.letters = letters;
      for (const listener of listeners) listener();
    },
    remount() {
      page.generation++;
      update();
    },
    insert: (at, which) => page.list.insert(at % (rowCount() + 1), pick(RECORDS[1].rows, which), { focus: false }),
    remove: (at) => rowCount() && page.list.remove(at % rowCount()),
    move: (from, to) => rowCount() && page.list.move(from % rowCount(), to % rowCount()),
    reset(at) {
      page.ticks = new Set(pick(RECORDS, at).ticks);
      form.rhf.reset(pick(RECORDS, at));
    },
    language: (at) => i18n.changeLanguage(pick(LANGUAGES, at)),
    async submit() {
      const read = () =>
        onScreen(
          i18n.language,
          [...page.ticks].filter((tick) => !page.letters.includes(tick)),
        );
      const before = read();
      onSubmit.mockClear();
      await form.submit();
      await settle();
      expect(page.problems.map(({ problem }) => problem)).toEqual([]);
      const [sent] = onSubmit.mock.lastCall;
      expect({ ...sent, ticks: sent.ticks.toSorted() }).toEqual(before);
      expect(sent.file).toBe(before.file);
      expect(read()).toEqual(before);
    },
  };
  try {
    for (const [action, ...args] of [...steps, ['submit']]) {
      await settle();
      // For 100 ms after a Controller is given its text, a change with no event is taken for a mask's.
      if (action === 'autofill' && boxAt(args[0]).name.endsWith('controller'))
        await new Promise((resolve) => setTimeout(resolve, 110));
      await (/submit|offer|remount/.test(action)
        ? actions[action](...args)
        : flushSync(() => actions[action](...args)));
    }
  } finally {
    unmount();
    await settle();
  }
}

test('the screen and the payload agree', { timeout: 240_000 }, async () => {
  await fc.assert(fc.asyncProperty(fc.nat(1), fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }), play), {
    seed: 13,
    numRuns: 150,
  });
});

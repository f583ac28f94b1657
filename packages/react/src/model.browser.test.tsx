import { createTranslator } from '@formglot/messages';
import * as f from '@formglot/schema';
import fc from 'fast-check';
import { flushSync } from 'react-dom';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { ErrorSummary, Field, Group, useList } from './index.ts';
import { mountForm, summary } from './testing/mount.tsx';

const Row = v.pipe(
  v.object({ low: f.number(), high: f.optional(f.number(), 1000) }),
  f.rule(['low', 'high'], (row) => row.low <= row.high, { at: 'high', code: 'mismatch' }),
);
const schema = v.pipe(
  v.object({ name: v.pipe(f.text(), v.minLength(2)), rows: v.pipe(f.list(Row), v.minLength(1), v.maxLength(3)) }),
  v.check((order) => order.name !== '1'.repeat(order.rows.length + 1)),
);

/** What each text means, written down by hand so that the model shares no reading with the form. */
const MEANINGS = {
  '': '',
  x: 'x',
  7: '7',
  111: '111',
  '1,5': '1.5',
  '1,234': { en: '1234', de: '1.234', fr: '1.234' },
};
const LANGUAGES = ['en', 'de', 'fr'];
const translator = createTranslator();

const index = fc.nat(11);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('edit'), index, fc.constantFrom(...Object.keys(MEANINGS))) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('insert', 'remove', 'move'), index, index) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('submit')) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('answer'), fc.array(index, { maxLength: 3 })) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('language'), fc.constantFrom(...LANGUAGES)) },
);

/** The form as plain data. A cell is an object, so that a server's error can point at it wherever its row goes. */
function createModel() {
  const cell = (wire, isNumber = true) => ({ wire, isNumber });
  const model = {
    name: cell('Mira', false),
    rows: [],
    language: 'en',
    isShowing: false,
    standing: [],
    request: undefined,
  };
  model.newRow = (low) => ({ low: cell(low), high: cell('') });
  model.rows.push(model.newRow('1'), model.newRow('2'));
  model.cells = () => [
    ['name', model.name],
    ...model.rows.flatMap((row, at) => Object.entries(row).map(([key, value]) => [`rows.${at}.${key}`, value])),
  ];
  model.validate = () =>
    f.validate(schema, {
      name: model.name.wire,
      rows: model.rows.map(({ low, high }) => ({ low: low.wire, high: high.wire })),
    }).problems ?? [];
  model.nameOf = (target) => (target ? model.cells().find(([, value]) => value === target)?.[0] : '');
  model.expire = () => {
    model.standing = model.standing.filter(
      ({ target, wire }) => model.nameOf(target) !== undefined && target?.wire === wire,
    );
  };
  model.expected = () => [
    ...(model.isShowing ? model.validate() : []),
    ...model.standing.map(({ target, code }) => f.problem(model.nameOf(target), code)),
  ];
  return model;
}

function onScreen() {
  return Array.from(document.querySelectorAll('[data-error-for]'), (element) => {
    const lines = element.querySelectorAll('span');
    return Array.from(
      lines.length ? lines : [element],
      (line) => `${element.dataset.errorFor}: ${line.textContent.trim()}`,
    );
  }).flat();
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function play(steps, seen) {
  const model = createModel();
  const defaultValues = { name: 'Mira', rows: [{ low: '1' }, { low: '2' }] };
  let list = {};
  let answer = () => {};
  const onSubmit = () =>
    new Promise((resolve) => {
      answer = resolve;
    });
  const { form, i18n, unmount } = mountForm({ schema, defaultValues, onSubmit, translator }, (own) => {
    list = useList(own, 'rows');
    return (
      <>
        <ErrorSummary form={own} />
        <Field form={own} name="name" />
        <Group form={own} name="rows">
          {list.rows.flatMap(({ key, name }) =>
            ['low', 'high'].map((part) => <Field key={key + part} form={own} name={`${name}.${part}`} />),
          )}
        </Group>
      </>
    );
  });
  const actions = {
    edit(at, text) {
      const [name, cell] = model.cells()[at % model.cells().length];
      const input = document.querySelector(`[name="${name}"]`);
      if (input.value === text) return;
      cell.wire = cell.isNumber ? (MEANINGS[text][model.language] ?? MEANINGS[text]) : text;
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    },
    insert(at, filled) {
      const [place, low] = [at % (model.rows.length + 1), filled % 4 ? '1' : ''];
      model.rows.splice(place, 0, model.newRow(low));
      list.insert(place, low ? { low } : undefined);
    },
    remove(at) {
      if (!model.rows.length) return;
      list.remove(at % model.rows.length);
      model.rows.splice(at % model.rows.length, 1);
    },
    move(from, to) {
      const { length } = model.rows;
      if (!length) return;
      list.move(from % length, to % length);
      model.rows.splice(to % length, 0, ...model.rows.splice(from % length, 1));
    },
    submit() {
      form.submit();
      if (model.request) return;
      Object.assign(model, { standing: [], isShowing: true });
      if (!model.validate().length)
        model.request = model.cells().map(([name, target]) => ({ name, target, wire: target.wire, code: 'taken' }));
    },
    answer(picks) {
      if (!model.request) return;
      const refused = [...new Set(picks.map((at) => model.request[at % model.request.length]))];
      answer(refused.map(({ name }) => f.problem(name, 'taken')));
      Object.assign(model, { request: undefined, standing: refused, isShowing: !!refused.length });
      model.expire();
      if (refused.length && !model.standing.length) model.standing = [{ code: 'request_refused' }];
    },
    language(language) {
      model.language = language;
      i18n.changeLanguage(language);
    },
  };
  try {
    for (const [action, ...args] of steps) {
      flushSync(() => actions[action](...args));
      model.expire();
      await nextTask();
      const expected = model.expected();
      const lines = expected.map(
        (problem) => `${problem.field}: ${translator.translate(problem, { locale: model.language }).message}`,
      );
      expect(onScreen().sort()).toEqual(lines.sort());
      expect(summary()).toHaveLength(expected.length);
      for (const { code } of expected) seen.add(code);
    }
  } finally {
    unmount();
  }
}

test('the screen always equals a fresh validation plus the server errors still standing', {
  timeout: 240_000,
}, async () => {
  await Promise.all(LANGUAGES.map(translator.load));
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 30 }), (steps) => play(steps, seen)),
    { seed: 5, numRuns: 80 },
  );
  expect([...seen].sort()).toEqual([
    'float_parsing',
    'mismatch',
    'missing',
    'request_refused',
    'string_too_short',
    'taken',
    'too_long',
    'too_short',
    'value_error',
  ]);
});

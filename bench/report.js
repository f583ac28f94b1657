import { cpus } from 'node:os';

export const CONTENDERS = {
  floor: 'Floor: `useState`',
  formglot: 'Formglot',
  'formglot-summary': 'Formglot with a summary',
  'rhf-register': 'react-hook-form, `register`',
  'rhf-controller': 'react-hook-form, `useController`',
  tanstack: 'TanStack Form',
  formisch: 'Formisch',
};
const PEERS = ['rhf-register', 'rhf-controller', 'tanstack', 'formisch'];
const MEASURES = {
  valid: 'Keystroke, valid',
  invalid: 'Keystroke, 75% invalid',
  mount: 'Mount',
  submit: 'Failed submit',
  language: 'Language switch',
  heap: 'Heap (MB)',
};

const show = (value) =>
  Number.isFinite(value) ? Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en') : '–';

const showRatio = (ratio) => (ratio > 0 && ratio < Infinity ? ratio.toFixed(2) : '–');

export function printTable(head, rows) {
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** Prints Markdown: medians in milliseconds, then ratios. */
export function printReport({ samples, sizes, names, limit, title }) {
  const median = (...key) => {
    const sorted = samples.get(key.join(' '))?.toSorted((a, b) => a - b) ?? [];
    return sorted[sorted.length >> 1];
  };
  console.log(
    `${title}, ${cpus().length} cores of ${cpus()[0].model}. Medians in ms; – is not timed, or not reached within ${limit} s.`,
  );
  for (const fields of sizes) {
    const rowOf = (name) => [
      CONTENDERS[name],
      ...Object.keys(MEASURES).map((measure) => show(median(measure, fields, name))),
    ];
    printTable([`${fields.toLocaleString('en')} fields`, ...Object.values(MEASURES)], names.map(rowOf));
  }

  const ours = (measure, fields) => median(measure, fields, 'formglot');
  const fastestPeer = (measure, fields) => Math.min(...PEERS.map((name) => median(measure, fields, name) ?? Infinity));
  const floor = (measure, fields) => median(measure, fields, 'floor');
  const ratios = [
    ...['valid', 'invalid'].flatMap((measure) => [
      [measure, 'the floor', floor],
      [measure, 'the fastest peer', fastestPeer],
    ]),
    ['mount', 'the fastest peer', fastestPeer],
    ['submit', 'the fastest peer', fastestPeer],
    ['language', 'the floor', floor],
    ['refused', 'with none', (_, fields) => ours('valid', fields)],
  ];
  const titles = { ...MEASURES, refused: 'Keystroke with server errors at 75%' };
  printTable(
    ['Formglot, by number of fields', ...sizes.map((fields) => fields.toLocaleString('en'))],
    ratios.map(([measure, other, timeOf]) => [
      `${titles[measure]} ÷ ${other}`,
      ...sizes.map((fields) => showRatio(ours(measure, fields) / timeOf(measure, fields))),
    ]),
  );
  const validate = median('validate formglot') / median('validate valibot');
  console.log(`\n\`validate\` ÷ valibot, on 1,000 valid rows: ${showRatio(validate)}`);
}

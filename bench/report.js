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

function printTable(head, rows) {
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
  const growth = (measure, name) => median(measure, 10_000, name) / median(measure, 1000, name);
  const keystrokes = (state) => [
    [`${MEASURES[state]}, 1,000 fields: fastest peer ÷ Formglot`, fastestPeer(state, 1000) / ours(state, 1000), '≥', 3],
    [`${MEASURES[state]}, 1,000 fields: Formglot ÷ floor`, ours(state, 1000) / median(state, 1000, 'floor'), '≤', 2],
    [`${MEASURES[state]}, 100 fields: fastest peer ÷ Formglot`, fastestPeer(state, 100) / ours(state, 100), '≥', 1],
    [
      `${MEASURES[state]}: growth to 10,000 fields (target: the floor's)`,
      growth(state, 'formglot'),
      '≤',
      growth(state, 'floor'),
    ],
  ];
  const targets = [
    ...keystrokes('valid'),
    ...keystrokes('invalid'),
    ...['mount', 'submit', 'heap'].map((measure) => [
      `${MEASURES[measure]}: growth to 10,000 fields`,
      growth(measure, 'formglot'),
      '≤',
      12,
    ]),
    ...['mount', 'submit'].map((measure) => [
      `${MEASURES[measure]}, 1,000 fields: Formglot ÷ \`useController\``,
      ours(measure, 1000) / median(measure, 1000, 'rhf-controller'),
      '≤',
      1,
    ]),
    [
      '`validate`, 1,000 valid rows: Formglot ÷ valibot',
      median('validate formglot') / median('validate valibot'),
      '≤',
      1,
    ],
  ];
  printTable(
    ['Ratio', 'Measured', 'Target', 'Met'],
    targets
      .filter(([, ratio, , target]) => Number.isFinite(ratio + target))
      .map(([name, ratio, sign, target]) => [
        name,
        show(ratio),
        `${sign} ${show(target)}`,
        (sign === '≥' ? ratio >= target : ratio <= target) ? 'yes' : 'no',
      ]),
  );
}

// Usage: node bench/sizes.js
// Prints what a sign-up form loads besides React, with Formglot and with each peer.
import { fileURLToPath } from 'node:url';
import { bundle, sizeOf } from '../scripts/size/bundle.js';
import { printTable } from './report.js';

const SIGN_UPS = {
  Formglot: '../scripts/size/sign-up.js',
  'Formglot with `optional`, `list`, `decimal` and `date` too': 'src/sign-ups/formglot-more.js',
  'react-hook-form with its resolver': 'src/sign-ups/hook-form.js',
  'The same with i18next': 'src/sign-ups/hook-form-i18next.js',
  Conform: 'src/sign-ups/conform.js',
  'TanStack Form': 'src/sign-ups/tanstack.js',
  Formisch: 'src/sign-ups/formisch.js',
};

export async function printSizes() {
  const rows = [];
  for (const [name, file] of Object.entries(SIGN_UPS)) {
    const { first, late } = await bundle(fileURLToPath(new URL(file, import.meta.url)));
    rows.push([name, ...[first, [...first, ...late]].map((chunks) => (sizeOf(chunks) / 1000).toFixed(1))]);
  }
  printTable(['Sign-up form, kB gzipped', 'Before the first paint', 'In all'], rows);
  console.log();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await printSizes();

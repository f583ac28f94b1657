// A `ts` or `tsx` block is a module. If its first line names a file, as `// src/App.tsx` does, the page's other blocks
// can import it, and docs/tests runs it. A `jsx` block quotes an example app, whose own tests run it. Its first line
// names the file that it has to be part of.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

// The formatter lays a block out as code that stands alone.
const bare = (text) => text.replace(/[\s;,]/g, '');

export function checkQuotes(pages) {
  const quotes = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/^```jsx\n(?:\/\/ )?(.*?)\n(.*?)^```/gms)].map(([, source, code]) => ({ file, source, code })),
  );
  const faults = quotes.flatMap(({ file, source, code }) => {
    const whole = bare(readFileSync(source, 'utf8'));
    const strays = code.split(/\n\n+/).filter((part) => !whole.includes(bare(part)));
    return strays.map((part) => `${file} quotes what ${source} does not have:\n${part}`);
  });
  return { checked: `${quotes.length} quotes from the example apps`, faults };
}

/** Writes each page's modules into a folder that is named after the page, and gives their count. */
export function writeExamples(pages, folder) {
  let count = 0;
  for (const { file, text } of pages) {
    for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
      const line = text.slice(0, index).split('\n').length;
      const [, name = `${line}.${language}`] = /^\/\/ (\S+\.tsx?)\n/.exec(code) ?? [];
      const target = `${folder}/${file.replace(/^docs\/|\.md$/g, '')}/${name}`;
      mkdirSync(dirname(target), { recursive: true });
      // Blank lines in front make an error's line number that of the page. `wx` refuses a name that is used twice.
      writeFileSync(target, `${'\n'.repeat(line)}${code}export {};\n`, { flag: 'wx' });
      count++;
    }
  }
  const config = { extends: '../../tsconfig.base.json', compilerOptions: { paths: {} }, include: ['**/*'] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  return count;
}

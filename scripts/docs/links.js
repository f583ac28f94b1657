import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const withoutBlocks = (text) => text.replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
function anchorsOf(file) {
  const headings = withoutBlocks(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm);
  return [...headings].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** Each relative link leads to a file and to a heading in it, and the manual's index leads to each page. */
export function checkLinks(pages) {
  const links = pages.flatMap(({ file, text }) =>
    [...withoutBlocks(text).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
      file,
      target: path ? join(dirname(file), decodeURI(path)) : file,
      anchor,
    })),
  );
  const faults = links.flatMap(({ file, target, anchor }) => {
    if (!existsSync(target)) return `${file} links to ${target}, which does not exist`;
    return anchor && !anchorsOf(target).includes(anchor) ? `${file} links to #${anchor}, which ${target} lacks` : [];
  });
  const listed = links.filter(({ file }) => file === 'docs/README.md').map(({ target }) => target);
  for (const { file } of pages)
    if (!file.endsWith('README.md') && !listed.includes(join(file))) faults.push(`docs/README.md lacks ${file}`);
  return { checked: `${links.length} links`, faults };
}

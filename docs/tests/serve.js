// Serves each component that a page names, such as `src/App.tsx` of guides/sending.md, at /guides/sending/src/App.html.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('../.examples', import.meta.url));

function writePage(page, component) {
  const script = `import { createElement, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import App from '/${component}';
    createRoot(document.querySelector('main')).render(createElement(StrictMode, {}, createElement(App)));`;
  const head = '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">';
  writeFileSync(join(root, page), `${head}<main></main><script type="module">${script}</script>`);
  return join(root, page);
}

const components = readdirSync(root, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\/src\/\w+\.tsx$/.test(file));
const input = [
  // The testing guide expects the first form here.
  writePage('index.html', 'guides/first-form/src/App.tsx'),
  ...components.map((file) => writePage(file.replace(/tsx$/, 'html'), file)),
];

// A development build, so that Formglot's warnings and React's are given.
process.env.NODE_ENV = 'development';
const config = { root, configFile: false, logLevel: 'error', appType: 'mpa' };
await build({ ...config, build: { minify: false, rolldownOptions: { input } } });
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
console.log(server.resolvedUrls.local[0]);

import type { RequestListener } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';

const HTML = `<!doctype html><html lang="de"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
<script type="module" src="/main.js"></script><body></body></html>`;

/** Bundles a module as an app's build would, lazy chunks and all, and gives what serves it as a German page. */
export async function buildPage(entry: URL): Promise<RequestListener> {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: fileURLToPath(entry), output: { entryFileNames: 'main.js' } } },
  });
  // An app's build that is not watched gives one output.
  const { output } = built as Rolldown.RolldownOutput;
  const scripts = new Map(output.flatMap((file) => (file.type === 'chunk' ? [[`/${file.fileName}`, file.code]] : [])));
  return ({ url = '' }, response) => {
    const script = scripts.get(url.replace(/\?.*/, ''));
    response.writeHead(200, { 'content-type': script ? 'text/javascript' : 'text/html' }).end(script ?? HTML);
  };
}

// Builds a form as an app's Vite build would, with everything but React in it.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export const sizeOf = (chunks) => chunks.reduce((sum, { code }) => sum + gzipped(code), 0);

/** `first` is what a page needs before it can paint. `late` is what Formglot then fetches unasked. */
export async function bundle(input) {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      // Nothing is written, but the paths in the source map start here, and must lead through dist/.
      outDir: 'scripts/size/out',
      sourcemap: 'hidden',
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        external: /^react(-dom)?(\/|$)/,
        onLog: (level, log, handle) => log.code === 'MODULE_LEVEL_DIRECTIVE' || handle(level, log),
      },
    },
  });
  function withImports(isStart) {
    const chunks = new Set(output.filter(isStart));
    for (const { imports } of chunks) {
      for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
    }
    return [...chunks];
  }
  const first = withImports(({ isEntry }) => isEntry);
  const late = withImports(({ moduleIds }) => moduleIds?.some((id) => id.endsWith('late/ready-store.js')));
  return { first, late: late.filter((chunk) => !first.includes(chunk)) };
}

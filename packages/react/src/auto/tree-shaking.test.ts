import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import library from '../../../../vite.config.ts';

const INDEX = fileURLToPath(new URL('../index.ts', import.meta.url));

/** The modules of generated forms that leave code in a bundle of these exports. */
async function bundled(names: string): Promise<string[]> {
  const entry = `import { ${names} } from ${JSON.stringify(INDEX)}; console.log(${names});`;
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: library.resolve,
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
        load: (id) => (id === '\0entry' ? entry : undefined),
      },
    ],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: 'entry', external: /^(react|valibot|i18next|@hookform)/ },
    },
  });
  return output
    .flatMap(({ modules = {} }) => Object.entries(modules))
    .flatMap(
      ([id, { renderedLength }]) => (renderedLength && /src\/(auto\/.+|describe\/describe\.ts)$/.exec(id)?.[1]) || [],
    );
}

test('only an app that imports `AutoFields` bundles it, and `describe`', async () => {
  expect(await bundled('useValidatedForm, Form, Field, Group, ErrorSummary, useList')).toEqual([]);
  expect(await bundled('AutoFields')).toEqual(expect.arrayContaining(['auto/rows.tsx', 'describe/describe.ts']));
});

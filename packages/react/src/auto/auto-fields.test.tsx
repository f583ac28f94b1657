import * as f from '@formglot/schema';
import { renderToString } from 'react-dom/server';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { AutoFields, useValidatedForm } from '../index.ts';

test('the server renders the rows, the keys, the branches and the defaults', () => {
  const schema = v.object({
    tags: f.optional(f.list(f.text()), ['new']),
    limits: v.record(f.text(), f.integer()),
    size: v.union([f.email(), f.integer()]),
  });
  function Page() {
    const form = useValidatedForm({ schema, defaultValues: { limits: { cpu: 2 }, size: 5 }, onSubmit() {} });
    return <AutoFields form={form} />;
  }
  const html = renderToString(<Page />);
  expect(Array.from(html.matchAll(/<input[^>]* value="(.*?)"/g), ([, value]) => value)).toEqual([
    'new',
    'cpu',
    '2',
    '5',
  ]);
  expect(html).toContain('<option value="1" selected="">');
});

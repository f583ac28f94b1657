import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const FOLDER = new URL('../apps/demo/src/locales/', import.meta.url);

/** A file with each text replaced by its placeholders. */
function outline(file: string): unknown {
  return JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'), (_, value) =>
    typeof value === 'string' ? (value.match(/{{.*?}}/g) ?? []).sort() : value,
  );
}

test("each file of the demo's texts has the keys and placeholders of the English one", () => {
  for (const file of readdirSync(FOLDER)) expect(outline(file), file).toEqual(outline('en.json'));
});

// A CommonJS program. It says whether `require` gives it the `same` copy of the package as `import`, or its `own`.
import assert from 'node:assert/strict';
import de from 'formglot/locales/de';
import { createTranslator, loadCatalogs } from 'formglot/messages';
import { fileLoader } from 'formglot/messages/node';
import { phone } from 'formglot/phone';
import { useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import * as v from 'valibot';

const typed = f.validate(v.object({ price: f.decimal({ places: 2 }) }), { price: '1.234,50' }, { locale: 'de' });
assert.ok(typed.ok);
assert.equal(typed.value.price satisfies string, '1234.50');
// @ts-expect-error: the declarations are real, and not `any`
typed.value.cost;

assert.equal(createTranslator().translate(f.problem('name', 'missing'), { locale: 'de' }).message, de.missing);
assert.equal(v.parse(phone({ country: 'DE' }), '030 901820'), '+4930901820');

async function main() {
  const { pl } = await loadCatalogs(fileLoader('pl.po'));
  assert.equal(pl?.missing, require('formglot/locales/pl').default.missing);

  const { exports } = require('formglot/package.json');
  // The app has no Playwright.
  for (const subpath of Object.keys(exports).filter((key) => exports[key].require && key !== './playwright')) {
    const entry = `formglot${subpath.slice(1).replace('*', 'de')}`;
    const names = (module: object) => Object.keys(module).filter((name) => name !== '__esModule');
    assert.deepEqual(names(require(entry)).sort(), names(await import(entry)).sort(), entry);
  }
  console.log((await import('formglot/react')).useValidatedForm === (useValidatedForm as unknown) ? 'same' : 'own');
}

main();

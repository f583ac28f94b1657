import assert from 'node:assert/strict';
import { readResponse, validateRequest } from 'formglot/http';
import de from 'formglot/locales/de';
import { createTranslator, type Loader, type Messages } from 'formglot/messages';
import { jsonLoader } from 'formglot/messages/node';
import * as f from 'formglot/schema';
import * as v from 'valibot';

const Order = v.object({ price: f.decimal({ places: 2 }) });

const typed = f.validate(Order, { price: '1.234,50' }, { locale: 'de' });
assert.ok(typed.ok);
assert.equal(typed.value.price satisfies string, '1234.50');
// @ts-expect-error: the declarations are real, and not `any`
typed.value.cost;

const headers = { 'content-type': 'application/json', 'accept-language': 'fr' };
const checked = await validateRequest(new Request('http://localhost/', { method: 'POST', headers, body: '{}' }), Order);
assert.ok(!checked.ok);
assert.equal(checked.response.headers.get('content-language'), 'fr');
const [problem] = await readResponse(checked.response, { values: { price: '' } });
assert.ok(problem);
assert.equal(createTranslator({ catalogs: { de } }).translate(problem, { locale: 'de' }).message, de.missing);
jsonLoader('translations') satisfies Loader;

declare module 'formglot/messages' {
  interface CustomCodes {
    out_of_stock: { left: number };
  }
}
const messages: Messages = { out_of_stock: ({ left }) => left.toFixed(1) };
// @ts-expect-error: an app's code has only the parameters that it declares
({ out_of_stock: ({ right }) => right }) satisfies Messages;
const soldOut = f.problem('copies', { code: 'out_of_stock', params: { left: 2 } });
assert.equal(createTranslator().translate(soldOut, { messages }).message, '2.0');
console.log('ok');

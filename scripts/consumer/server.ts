import assert from 'node:assert/strict';
import { readResponse, validateRequest } from 'formglot/http';
import de from 'formglot/locales/de';
import { createTranslator } from 'formglot/messages';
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
console.log('ok');

import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { validateRequest } from './validate-request.ts';

const result = await validateRequest(new Request('http://localhost/'), v.object({ seats: f.integer() }));
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ seats: number }>();
else expectTypeOf(result.response).toEqualTypeOf<Response>();

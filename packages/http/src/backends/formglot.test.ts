import { createTranslator } from '@formglot/messages';
import { type Problem, problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { readResponse } from '../read-response.ts';
import { problemResponse } from '../server/problem-response.ts';
import { readFormglot } from './formglot.ts';

async function throughGerman(problems: Problem[], values?: unknown): Promise<Problem[]> {
  return readResponse(await problemResponse(new Request('http://localhost/?locale=de'), problems), { values });
}

test("problems come back as they were, with the server's message as stock wording", async () => {
  const short = problem(['rows', 0, 'a.b'], { code: 'string_too_short', params: { min_length: 3 } });
  const others = [
    problem(['years', '2031'], { code: 'taken', text: 'That year is booked' }),
    problem('note', { code: 'far', text: 'Upstream says no', source: 'backend' }),
    problem('note', 'value_error'),
    problem('', { text: 'Access denied' }),
    problem('note', { text: '<b>Bold</b> is not allowed' }),
  ];
  const expected = [{ ...short, text: 'Bitte mindestens 3 Zeichen eingeben', source: 'backend' }, ...others];
  const values = { rows: [{ 'a.b': '' }], years: { 2031: 1 }, note: undefined };
  expect(await throughGerman([short, ...others], values)).toEqual(expected);
  expect(await throughGerman([short, ...others])).toEqual(expected);
});

test("the reader's language wins over the server's", async () => {
  const problems = await throughGerman([problem('a', 'missing'), problem('b', 'value_error')]);
  const { translate } = createTranslator();
  expect(problems.map((found) => translate(found).message)).toEqual(['Fill in this field', 'Check this entry']);
});

test.each([null, { errors: [] }, { errors: { a: ['x'] } }, { errors: [{ pointer: '#/a', detail: 'x' }] }])(
  'leaves %j to other readers',
  (body) => {
    expect(readFormglot(body)).toBeUndefined();
  },
);

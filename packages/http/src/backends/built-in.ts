import { DEFAULT_LIMITS } from '@formglot/schema/internal.ts';
import { attempt } from '../attempt.ts';
import { findSentence, sentenceSource } from '../find-sentence.ts';
import { isRecord } from '../is-record.ts';
import { readAccount } from './account.ts';
import { readAjv } from './ajv.ts';
import { readCelebrate } from './celebrate.ts';
import { readDatabase } from './database.ts';
import { meantStatus } from './envelope/meant-status.ts';
import { readNested } from './envelope/read-nested.ts';
import { readExpressValidator } from './express-validator.ts';
import { readFastApi } from './fastapi.ts';
import { readFastify } from './fastify.ts';
import { refusal } from './faults/refusal.ts';
import { readFailureList, readFieldMap } from './field-map.ts';
import { readFormglot } from './formglot.ts';
import { readGoogle } from './google.ts';
import { splitGraphQl } from './graphql.ts';
import { readJsonApi } from './json-api.ts';
import { readNest } from './nest.ts';
import { readProblemDetails } from './problem-details.ts';
import type { RawError, Reader, ReaderContext } from './reader.ts';
import { readRefusedRequest } from './refused-request.ts';
import { restate } from './restate.ts';
import { readSpring } from './spring.ts';
import { readStandardSchema } from './standard-schema.ts';
import { readTexts } from './texts/read-text.ts';
import { readValibot, readValibotFlat } from './valibot.ts';
import { readZod } from './zod.ts';
import { readZodTree } from './zod-tree.ts';

/** The first that knows a body reads it, so a narrow shape stands before a wider one that includes it. */
// biome-ignore format: one line for each reader
const SHAPES: readonly Reader[] = [
  readFastApi,
  readZod,
  readValibot,
  readAjv,
  readExpressValidator,
  readSpring,
  readGoogle,
  readJsonApi,
  readCelebrate,
  readZodTree,
  readValibotFlat,
  readStandardSchema,
  readFastify,
  readNest,
  readFailureList,
  readProblemDetails,
  readDatabase,
  readAccount,
  readTexts,
];

/** graphql-js itself stops at 100 errors. */
const MOST_PARTS = 1000;

function readFirst(readers: readonly Reader[], body: unknown, context: ReaderContext): readonly RawError[] | undefined {
  for (const read of readers) {
    const errors = attempt(() => read(body, context));
    if (errors?.length) return errors;
  }
  return undefined;
}

/** Reads one of a body's failures, which has a status of its own. */
function readPart(part: unknown, outer: ReaderContext): readonly RawError[] {
  const context = { ...outer, status: meantStatus(part, outer.status) };
  const text = findSentence(part);
  const errors = readFirst([readRefusedRequest, ...SHAPES, readFieldMap], part, context);
  return errors ?? [{ ...refusal(context), text, source: sentenceSource(text) }];
}

/** Reads a body that is made of several failures: the errors of a GraphQL answer, or the calls of a tRPC batch. */
function readParts(body: unknown, context: ReaderContext): RawError[] | undefined {
  const calls = Array.isArray(body) ? body.filter((call) => isRecord(call) && isRecord(call.error)) : [];
  const parts = calls.length ? calls : splitGraphQl(body, context);
  return parts?.slice(0, MOST_PARTS).flatMap((part) => readPart(part, context));
}

function readDeep(body: unknown, context: ReaderContext): RawError[] | undefined {
  return readNested(body, context, (holder) => readFirst([readParts, ...SHAPES, readFieldMap], holder, context));
}

function restated(read: Reader): Reader {
  return (body, context) => {
    // One past the limit, so that the cut is still reported.
    const found = read(body, context)?.slice(0, DEFAULT_LIMITS.problems + 1);
    const errors = found?.flatMap((error) => restate(error, context));
    // Nothing else can be mended until the person has signed in again.
    return errors?.some(({ code }) => code === 'session_expired') ? [{ code: 'session_expired' }] : errors;
  };
}

/** Formglot's own errors are taken as they are. A map of fields is the widest shape of all. */
export const READERS: readonly Reader[] = /* @__PURE__ */ (() => [
  readFormglot,
  ...[readRefusedRequest, readParts, ...SHAPES, readDeep, readFieldMap].map(restated),
])();

import { readAjv } from './ajv.ts';
import { readExpressValidator } from './express-validator.ts';
import { readFastApi } from './fastapi.ts';
import { readFastify } from './fastify.ts';
import { readFailureList, readFieldMap } from './field-map.ts';
import { readFormglot } from './formglot.ts';
import { readGoogle } from './google.ts';
import { readJsonApi } from './json-api.ts';
import { readNest } from './nest.ts';
import { readProblemDetails } from './problem-details.ts';
import type { Reader } from './reader.ts';
import { readSpring } from './spring.ts';
import { readStandardSchema } from './standard-schema.ts';
import { readValibot, readValibotFlat } from './valibot.ts';
import { readZod } from './zod.ts';
import { readZodTree } from './zod-tree.ts';

/** The first that knows a body reads it, so a narrow shape stands before a wider one that includes it. */
// biome-ignore format: one line for each reader
export const READERS: readonly Reader[] = [
  readFormglot,
  readFastApi,
  readZod,
  readValibot,
  readAjv,
  readExpressValidator,
  readSpring,
  readGoogle,
  readJsonApi,
  readZodTree,
  readValibotFlat,
  readStandardSchema,
  readFastify,
  readNest,
  readFailureList,
  readProblemDetails,
  readFieldMap,
];

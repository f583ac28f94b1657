import { isRecord } from '../is-record.ts';
import { aboutRequest } from './envelope/find-reports.ts';
import { refusal } from './faults/refusal.ts';
import type { Entry } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';

/** Each may capture `columns`, or the name of an `index`, which often ends with its column. */
const UNIQUE: readonly RegExp[] = [
  // Postgres and SQL Server.
  /\bKey \((?<columns>[^=]{1,200})\)=\(.{0,500}\) already exists/s,
  /(?:violates unique|Violation of (?:UNIQUE|PRIMARY) KEY) constraint(?: \\?["'](?<index>[^"'\\]{1,200}))?/,
  /duplicate key row in object \S{1,200} with unique index '(?<index>[^']{1,200})/,
  // MySQL, SQLite and MongoDB.
  /Duplicate entry '.{0,500}' for key '(?<index>[^']{1,200})/s,
  /UNIQUE constraint failed: (?<columns>[\w.]{1,200}(?:, [\w.]{1,200}){0,9})/,
  /E11000 .{0,400}dup key: \{ (?<columns>[\w.]{1,200}):/,
  /E11000 (?:.{0,300}index: (?<index>\S{1,200}))?/,
  // Prisma, Sequelize and Directus.
  /Unique constraint failed(?: on the (?:fields: \((?<columns>[^)]{1,200})|constraint: `(?<index>[^`]{1,200})))?/,
  /^(?<index>[A-Za-z\d]{1,99}[._]\S{1,200}|PRIMARY) must be unique$/,
  /^(?:Value|Field) (?:".{0,500}" )?(?:(?:for field )?"(?<columns>\w+)" )?in collection "\w+" has to be unique/,
];

const NOT_NULL: readonly RegExp[] = [
  /null value in column \\?"(?<columns>[^"\\]{1,200})/,
  /(?:Column|Field) '(?<columns>\w{1,200})' (?:cannot be null|doesn't have a default value)/,
  /Cannot insert the value NULL into column '(?<columns>\w{1,200})/,
  /NOT NULL constraint failed: (?<columns>[\w.]{1,200})/,
  /Null constraint violation on the fields: \((?<columns>[^)]{1,200})/,
  /^(?:notNull Violation: )?\w{1,99}\.(?<columns>\w{1,200}) cannot be null/,
  /^Value for field "(?<columns>\w+)" in collection "\w+" can't be null/,
];

const VIOLATIONS = [
  { code: 'taken', sentences: UNIQUE, codes: /^(23505|P2002|11000|ER_DUP_ENTRY|SQLITE_CONSTRAINT_UNIQUE)$/ },
  { code: 'missing', sentences: NOT_NULL, codes: /^(23502|P2011)$/ },
];

/** PostgREST's, Prisma's and the drivers' own codes. */
const DRIVER_CODE = /^(PGRST\d+|P[1-6]\d{3}|ER_[A-Z_]+|SQLITE_[A-Z_]+)$/;
/** Postgres's for bad data, a broken constraint and a bad statement. An author's `raise exception` has P0001. */
const SQL_STATE = /^(22|23|42)[\dA-Z]{3}$/;
/** What an index's name ends with after its column. */
const SUFFIX = /(?:[_-](?:key\d?|unique|uniq|uq|uk|idx|index|constraint|-?1|[\da-f]{8})){1,4}$/i;
/** A cast, a function and a table's name. */
const NO_COLUMN = /::\w+|\w+[(.]/g;
const INDEX_NAME = /^(ix|uq|uk|idx|index)_|^PRIMARY$|_pkey$/i;
const LONGEST = 5000;
const MOST_NAMES = 20;

/** The longest end of a name that is a field: `first_name` of `users_first_name_key`. */
function fieldIn(index: string, { isField }: ReaderContext): string[] {
  const words = index.slice(0, 200).replace(SUFFIX, '').split(/[_.$]/).slice(-MOST_NAMES);
  const ends = words.map((_, start) => words.slice(start).join('_'));
  return ends.filter((name) => isField({ path: [name] })).slice(0, 1);
}

/** The fields among the columns, which may be quoted, have their table in front or be inside `lower(…)`. */
function fieldsOf(columns: readonly unknown[], indexes: readonly unknown[], context: ReaderContext): string[] {
  const texts = (list: readonly unknown[]) => list.filter((name) => typeof name === 'string').slice(0, MOST_NAMES);
  const names = texts(columns).flatMap((list) => list.slice(0, 200).replace(NO_COLUMN, ' ').match(/\w+/g) ?? []);
  const hasValues = context.valueAt({}) !== undefined;
  if (names.length) return names.filter((name) => !hasValues || context.isField({ name }));
  return texts(indexes).flatMap((index) => fieldIn(index, context));
}

/** The error for a taken value whose place is an index's name, as Sequelize has it from MySQL. */
export function takenInIndex(name: string, context: ReaderContext): RawError | undefined {
  if (!(SUFFIX.test(name) || INDEX_NAME.test(name)) || context.valueAt({}) === undefined) return undefined;
  const [field] = fieldIn(name, context);
  return field ? { name: field, code: 'taken' } : { code: 'conflict' };
}

/** Prisma lists the columns as `target`, or names the index there. MongoDB has them as keys. */
function namesIn({ column, target, constraint, keyPattern, keyValue }: Entry): { columns: unknown[]; index: unknown } {
  const keyed = keyPattern ?? keyValue;
  const lists = [target, constraint, Object(constraint).fields].filter(Array.isArray).flat();
  return { columns: [column, ...lists, ...Object.keys(isRecord(keyed) ? keyed : {})], index: target ?? constraint };
}

/** The errors for a broken unique or not-null constraint, from a database's sentences and its driver's reports. */
export function constraintErrors(
  texts: readonly string[],
  context: ReaderContext,
  reports: readonly Entry[] = [],
): RawError[] | undefined {
  // An ORM puts its query first, and the database's words last.
  const ends = texts.slice(0, MOST_NAMES).map((text) => text.slice(-LONGEST));
  for (const { code, sentences, codes } of VIOLATIONS) {
    const matches = ends.flatMap((text) => sentences.map((sentence) => sentence.exec(text))).filter((match) => !!match);
    if (!matches.length && !reports.some((report) => codes.test(`${report.code}`))) continue;
    const found = [...matches.map(({ groups }) => groups ?? {}), ...reports.map(namesIn)];
    const fields = fieldsOf(
      found.flatMap(({ columns }): unknown => columns),
      found.map(({ index }) => index),
      context,
    );
    if (fields.length) return fields.map((name) => ({ name, code }));
    return [code === 'taken' ? { code: 'conflict' } : refusal(context)];
  }
  return undefined;
}

/** Reads a database's error that a backend has passed on. Whatever else it is about, its words are never shown. */
export function readDatabase(body: unknown, context: ReaderContext): RawError[] | undefined {
  const { reports, texts } = aboutRequest(body);
  const isDrivers = (report: Entry) =>
    DRIVER_CODE.test(`${report.code}`) ||
    (SQL_STATE.test(`${report.code}`) && ('hint' in report || 'severity' in report));
  return constraintErrors(texts, context, reports) ?? (reports.some(isDrivers) ? [refusal(context)] : undefined);
}

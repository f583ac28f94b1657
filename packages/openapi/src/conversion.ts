import type { Schema } from '@formglot/schema';
import { atPlace, OpenApiError, type OpenApiErrorCode, type Unsupported } from './openapi-error.ts';

/**
 * Bounds on the size of a document. Past one, the conversion throws an `OpenApiError` with `limit_exceeded`. Only the
 * parts that the converted schema uses are counted.
 */
export interface ConversionLimits {
  /** The most levels of schemas within schemas, through `$ref` too. The default is 200. */
  readonly depth: number;
  /** The most schemas and listed values. The default is 100,000. */
  readonly size: number;
  /** The most schemas once non-recursive `$ref`s and all branch combinations are written out. The default is 50,000. */
  readonly expansion: number;
}

/**
 * Options of `fromJsonSchema` and `fromOpenApi`: fields for your own formats, and what to do with unsupported rules.
 */
export interface ConversionOptions {
  /** Called for each rule that cannot be enforced, which is then left out. Without it, such rules throw. */
  readonly onUnsupported?: ((found: Unsupported) => void) | undefined;
  /** Fields for strings, by `format`. They add to the built-in ones, or replace them. */
  readonly formats?: Readonly<Record<string, Schema>> | undefined;
  /** Bounds on the size of the document, in place of the default ones. */
  readonly limits?: Partial<ConversionLimits> | undefined;
}

/** What reading and building share. */
export interface Conversion {
  readonly formats: ReadonlyMap<string, Schema>;
  readonly report: (code: Unsupported['code'], pointer: string, reason: string) => void;
  /** Like `report`, for what asks nothing of a value, and so is never thrown. */
  readonly warn: Conversion['report'];
  /** Throws if `amount` is past the limit. */
  readonly limit: (name: keyof ConversionLimits, amount: number, pointer: string) => void;
}

const DEFAULT_LIMITS: ConversionLimits = { depth: 200, size: 100_000, expansion: 50_000 };
const EXCESS: Record<keyof ConversionLimits, string> = {
  depth: 'is nested too deeply',
  size: 'is too large',
  expansion: 'grows too large when its references and branches are written out',
};

/** Runs a conversion, then hands over or throws all that it could not honour. */
export function convert<TResult>(options: ConversionOptions, run: (conversion: Conversion) => TResult): TResult {
  for (const [name, most] of Object.entries(options.limits ?? {})) {
    if (most !== undefined && !(most > 0))
      throw new OpenApiError('invalid_argument', '#', `limits.${name} must be a number above 0`);
  }
  const found = new Map<string, Unsupported>();
  const warnings = new Set<string>();
  const report: Conversion['report'] = (code, pointer, reason) =>
    found.set(pointer, { code, pointer, message: atPlace(pointer, reason) });
  const result = run({
    formats: new Map(Object.entries(options.formats ?? {})),
    report,
    warn(code, pointer, reason) {
      warnings.add(pointer);
      report(code, pointer, reason);
    },
    limit(name, amount, pointer) {
      const most = options.limits?.[name] ?? DEFAULT_LIMITS[name];
      if (amount > most)
        throw new OpenApiError('limit_exceeded', pointer, `the schema ${EXCESS[name]} (limits.${name} is ${most})`);
    },
  });
  const { onUnsupported } = options;
  const isBinding = (each: Unsupported): each is Unsupported & { code: OpenApiErrorCode } =>
    !warnings.has(each.pointer);
  const binding = [...found.values()].filter(isBinding);
  if (binding[0] && !onUnsupported) throw new OpenApiError(binding[0].code, binding[0].pointer, '', binding);
  for (const each of found.values()) {
    if (onUnsupported) onUnsupported(each);
    else console.warn(`formglot/openapi: ${each.message}`);
  }
  return result;
}

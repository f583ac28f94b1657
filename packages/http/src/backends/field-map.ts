import type { Fault } from '@formglot/schema';
import { DEFAULT_LIMITS } from '@formglot/schema/internal.ts';
import { isReadable } from '../is-readable.ts';
import { isStockPhrase } from '../is-stock-phrase.ts';
import { statusProblem } from '../status-problem.ts';
import { aspNetFault, restateUnreadBody } from './aspnet.ts';
import { djangoFault } from './django.ts';
import { findMapEntries } from './field-map/find-map-entries.ts';
import type { Dialect, MapEntry } from './field-map/map-entry.ts';
import { entriesOf, findIn } from './find-in.ts';
import { goFault } from './go-validator.ts';
import { laravelFault } from './laravel.ts';
import { fullMessageFault, railsFault } from './rails.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { rustFault } from './rust-validator.ts';
import { stockSentence } from './sentences/read-sentence.ts';
import { saysSessionExpired } from './session.ts';
import { readText } from './texts/read-text.ts';

/** Handlers put the sentences of Bean Validation and of JavaScript's validators into such maps too. */
function borrowedFault({ text }: MapEntry, value: unknown): Fault | undefined {
  const fault = stockSentence(text, value);
  return fault?.keys ? {} : fault;
}

/** A `message` is always an author's there. */
function rustDialect({ code, params, text }: MapEntry, value: unknown): Fault | undefined {
  const fault = rustFault(code, params, value);
  return fault && { ...fault, text };
}

/** These backends send the same shapes, so each entry is read by the first that knows its words. */
const DIALECTS: readonly Dialect[] = [rustDialect, djangoFault, laravelFault, railsFault, aspNetFault, borrowedFault];

/** An app's own code, sent in place of a sentence. */
const OWN_CODE = /^[a-z\d]+(_[a-z\d]+)+$/i;

function stockFault(entry: MapEntry, context: ReaderContext): Fault | undefined {
  const value = context.valueAt({ name: entry.name });
  const faults = [...DIALECTS.map((read) => read(entry, value)), fullMessageFault(entry, context)];
  // A backend that knows only the code leaves the sentence as the author's, and another may know that sentence.
  return faults.find((fault) => fault && (fault.source || !fault.text)) ?? faults.find(Boolean);
}

/** A body may carry what was sent, beside the errors or in their place. */
function isEcho({ name, text }: MapEntry, { valueAt }: ReaderContext): boolean {
  return name !== undefined && text !== undefined && [valueAt({ name })].flat().includes(text);
}

function toError(entry: MapEntry, context: ReaderContext): RawError | RawError[] {
  const { name, text, code } = entry;
  const stock = stockFault(entry, context);
  if (name !== undefined) {
    if (stock) return { name, ...stock };
    if (isEcho(entry, context)) return [];
    // A handler in Go may send the failed tag alone: `email`, `min=8`.
    const [, tag, param] = /^(\w+)(?:[=:](.+))?$/.exec(text ?? '') ?? [];
    const tagged = tag && goFault(tag, param, context.valueAt({ name }));
    if (tagged) return { name, ...tagged };
    return !code && text && OWN_CODE.test(text) ? { name, code: text } : { name, code, text };
  }

  if (stock?.params?.field_name) return stock;
  const named = text && readText(text, context);
  if (named) return named;
  if (text && saysSessionExpired(text, context)) return { code: 'session_expired' };
  // With no field to stand beside, "The name field is required" is lost in its translation, and `invalid` says nothing.
  const general = statusProblem(context.status).code;
  if (stock && !stock.text) return { code: general };
  if (text === undefined) return { code: general };
  return isReadable(text) && !isStockPhrase(text) && !OWN_CODE.test(text) ? { code: code ?? general, text } : [];
}

/**
 * Reads a map from names to sentences or codes, flat or nested, bare or in an envelope: Django, Django REST framework,
 * Laravel, Rails, ASP.NET Core, and most handlers that are written by hand.
 */
export function readFieldMap(body: unknown, context: ReaderContext): RawError[] {
  const entries = findMapEntries(body, { ...context, isStock: (entry) => !!stockFault(entry, context) });
  // One past the limit, so that the cut is still reported.
  return restateUnreadBody(entries.slice(0, DEFAULT_LIMITS.problems + 1), context).flatMap((entry) =>
    toError(entry, context),
  );
}

/** Reads FluentValidation's failures and the list of drf-standardized-errors, whose words are those of the maps. */
export function readFailureList(body: unknown, context: ReaderContext): RawError[] | undefined {
  const isFailure = (entry: object) => ['attemptedValue', 'AttemptedValue', 'attr'].some((key) => key in entry);
  return findIn(body, (list) => (entriesOf(list).some(isFailure) ? readFieldMap(list, context) : undefined));
}

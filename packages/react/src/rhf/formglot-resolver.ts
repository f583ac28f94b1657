import type { Messages, Translator } from '@formglot/messages';
import type { Limits, Path, Schema } from '@formglot/schema';
import {
  assertSchema,
  controlOf,
  createContext,
  isPlainObject,
  isWireType,
  locate,
  settle,
  toResult,
  valueAt,
  writeText,
} from '@formglot/schema/internal.ts';
import { validateFieldsNatively } from '@hookform/resolvers';
import type { i18n as I18n } from 'i18next';
import type { FieldValues, Resolver, ResolverOptions } from 'react-hook-form';
import { getI18n } from 'react-i18next';
import type * as v from 'valibot';
import { currentLocales } from '../dom/page-language.ts';
import { wordsFor } from '../state/language.ts';
import { translatorOf } from '../state/translator-of.ts';
import { keepingRoot, toFieldErrors } from './to-field-errors.ts';

/** Options of `formglotResolver`: the language, and where the messages come from. */
export interface FormglotResolverOptions {
  /** The locale of the inputs and the messages. It wins over the i18next instance and `<html lang>`. */
  readonly locale?: string | undefined;
  /** The app's instance, if it is not react-i18next's global one. */
  readonly i18n?: I18n | undefined;
  /** For your own catalogs. By default, the shipped ones and the i18next instance's are used. */
  readonly translator?: Translator | undefined;
  /** Your own wording by code, for every field. */
  readonly messages?: Messages | undefined;
  /** Bounds on the size of the values, in place of the default ones. */
  readonly limits?: Partial<Limits> | undefined;
}

/**
 * Makes a resolver for react-hook-form's own `useForm`, so that an existing form reads input by locale and gets
 * translated messages. Each error's `type` is the problem's code.
 *
 * @example
 * useForm({ resolver: formglotResolver(Order) });
 */
export function formglotResolver<TSchema extends Schema>(
  schema: TSchema,
  options: FormglotResolverOptions = {},
): Resolver<Extract<v.InferInput<TSchema>, FieldValues>, unknown, v.InferOutput<TSchema>> {
  const node = assertSchema(schema);
  return async (values, _context, given) => {
    // Only the names in it are typed by the values.
    const form = given as unknown as ResolverOptions<FieldValues>;
    const i18n = options.i18n ?? getI18n();
    const { language: locale, spelling } = currentLocales(options.locale, i18n, globalThis.document);
    const translator = options.translator ?? translatorOf(wordsFor(i18n));
    const find = (path: Path) => locate(node, path, (at) => valueAt(values, at))[0];

    /** Everything is read by locale, so the value of a `number` or `date` input is first spelled that way. */
    const respell = (value: unknown, path: Path): unknown => {
      if (Array.isArray(value)) return value.map((item, index) => respell(item, [...path, index]));
      if (isPlainObject(value))
        return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, respell(part, [...path, key])]));
      const isWire = typeof value === 'string' && isWireType(`${Object(valueAt(form.fields, path)).ref?.type}`);
      return isWire ? writeText(value, find(path), 'text', spelling) : value;
    };

    const context = {
      ...createContext({ locale: spelling, limits: options.limits, abortEarly: false }),
      dropInactive: true,
    };
    const [outcome] = await Promise.all([settle(node, respell(values, []), context), translator.load(locale)]);
    const result = toResult<v.InferOutput<TSchema>>(outcome, context);
    if (result.ok) {
      if (form.shouldUseNativeValidation) validateFieldsNatively({}, form);
      return { values: result.value, errors: {} };
    }
    const errors = toFieldErrors(
      result.problems,
      ({ path }) => path.join('.'),
      (problem) =>
        translator.translate(problem, {
          locale,
          spelling,
          formMessages: options.messages,
          control: controlOf(find(problem.path)),
        }).message,
      form,
    );
    // The errors are nested by the schema's own paths, which are those of its input.
    return { values: {}, errors: keepingRoot(errors) as never };
  };
}

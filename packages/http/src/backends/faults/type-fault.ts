import type { Fault } from '@formglot/schema';

const CODES: readonly [RegExp, string][] = [
  [/^str(ing|$)/, 'string_type'],
  [/^(u?int(eger|\d*)|bigint(eger)?|long|short)$/, 'int_type'],
  [/^(number|float|double|numeric|(big)?decimal\d*)$/, 'float_type'],
  [/^bool/, 'bool_type'],
  [/^(local)?date$/, 'date_type'],
  [/datetime(interface|immutable)?$|^instant$/, 'datetime_type'],
  [/^(local)?time$/, 'time_type'],
  [/^duration$/, 'time_delta_type'],
  [/^uuid$/, 'uuid_type'],
  [/^(array|tuple|set|list|iterable)$/, 'list_type'],
  [/^(object|record|map|embedded)$/, 'dict_type'],
  [/^(file|blob)$/, 'file_type'],
  [/^enum$/, 'literal_error'],
  [/^never$/, 'extra_forbidden'],
];

/** The fault for a value of the wrong type, by the wanted type's name in a backend's language or schema. */
export function typeFault(wanted: unknown): Fault {
  // Of `['number', 'null']`, the first is what a person can enter.
  const name = `${wanted}`.toLowerCase().replace(/^null,|,.*/g, '');
  return { code: CODES.find(([names]) => names.test(name))?.[1] };
}

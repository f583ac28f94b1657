/** Whether a value is an object of keys, as opposed to a list, a date, a file or a scalar. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

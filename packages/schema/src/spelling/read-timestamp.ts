/** Unix time as pydantic takes it: seconds, or milliseconds past 2e10. Few digits are a typing slip. */
export function readTimestamp(input: string | number): Date | undefined {
  if (!/^-?[1-9]\d{8,13}(\.\d{1,9})?$/.test(`${input}`)) return undefined;
  return new Date(Math.round(Math.abs(+input) > 2e10 ? +input : +input * 1000));
}

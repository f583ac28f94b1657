/** The nearest half-precision value, ties to even, for a number within ±65,504. Node 20 has no `Math.f16round`. */
export function roundToHalf(value: number): number {
  const size = Math.abs(value);
  // The gap between neighbours: eleven significant bits, and never finer than the subnormals.
  let gap = 2 ** -24;
  while (size >= gap * 2048) gap *= 2;
  const steps = size / gap;
  const nearest = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps);
  return Math.sign(value) * nearest * gap;
}

/** `depth` levels around a leaf. By default each is an object with the one key `a`. */
export function nested(depth, wrap = (a) => ({ a }), leaf = {}) {
  return Array.from({ length: depth }).reduce(wrap, leaf);
}

export const deepObject = () => nested(100_000);
export const deepList = () => nested(100_000, (row) => [row], []);

/** 60 objects, which are 2⁶⁰ once written out. */
export const shared = () => nested(60, (part) => ({ a: part, b: part }));
export const sharedList = () => nested(60, (row) => [row, row], [1]);

export function cycle() {
  const value = {};
  return Object.assign(value, { a: value, b: value });
}

export function listCycle() {
  const value = [];
  value.push(value, value);
  return value;
}

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const keyed = (count, make) => Object.fromEntries(times(count, (index) => [`k${index}`, make(index)]));

/** A body that never ends. */
export function endless() {
  return new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536).fill(32)) });
}

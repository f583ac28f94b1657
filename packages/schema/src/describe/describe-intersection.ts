import { joinConstraints } from './describe-constraints.ts';
import type { Description } from './description.ts';

function mergeObjects(a: Description, b: Description): Partial<Description> {
  const fields = new Map(Object.entries(a.fields ?? {}));
  for (const [key, field] of Object.entries(b.fields ?? {})) {
    const first = fields.get(key);
    fields.set(key, first ? describeIntersection([first, field]) : field);
  }
  const policies = [a.unknownKeys, b.unknownKeys];
  const unknownKeys = policies.includes('refuse') ? 'refuse' : policies.includes('keep') ? 'keep' : 'drop';
  return { fields: Object.fromEntries(fields), unknownKeys };
}

function merge(a: Description, b: Description): Description {
  return {
    ...a,
    ...b,
    constraints: joinConstraints([a.constraints, b.constraints]),
    ...(a.choices && { choices: a.choices.filter((choice) => b.choices?.includes(choice)) }),
    ...(a.fields && mergeObjects(a, b)),
  };
}

/** What satisfies all of these: one description where they are objects or leaves of one kind. */
export function describeIntersection(options: readonly Description[]): Description {
  const presence = {
    required: options.some(({ required }) => required),
    nullable: options.every(({ nullable }) => nullable),
  };
  // A description that a `ref` points to has to stay as it is.
  const isMergeable = (option: Description) =>
    option.kind === options[0]?.kind &&
    !(option.id ?? option.ref ?? option.item ?? option.items ?? option.values ?? option.rest ?? option.options);
  return options.length && options.every(isMergeable)
    ? { ...options.reduce(merge), ...presence }
    : { kind: 'intersection', ...presence, constraints: {}, options };
}

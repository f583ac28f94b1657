import * as f from '@formglot/schema';
import { isBlank, type Node } from '@formglot/schema/internal.ts';
import type { Conversion } from '../conversion.ts';
import type { Notes } from '../reading/source.ts';
import { asSchema } from './steps.ts';

export interface Defaults {
  /** A factory for `optional`. It gives nothing if the default does not pass its own schema. */
  readonly add: (given: Notes['default'], schema: Node) => (() => unknown) | undefined;
  /** Tries each default and reports the bad ones. A recursive schema cannot be run before all is built. */
  readonly finish: () => void;
}

export function createDefaults({ warn }: Conversion): Defaults {
  const factories: (() => unknown)[] = [];
  return {
    add(given, schema) {
      // A field that is left blank stays absent, and the server fills in its own `null` or empty text.
      if (!given || isBlank(given.value)) return undefined;
      const value = structuredClone(given.value);
      let state: 'untried' | 'trying' | 'good' | 'bad' = 'untried';
      const factory = () => {
        // A default that needs itself would never end.
        if (state === 'trying') state = 'bad';
        if (state === 'untried') {
          state = 'trying';
          state = f.validate(asSchema(schema), value).ok && state === 'trying' ? 'good' : 'bad';
          if (state === 'bad') warn('invalid_default', given.pointer, 'the default does not fit, so it is left out');
        }
        return state === 'good' ? value : undefined;
      };
      factories.push(factory);
      return factory;
    },
    finish() {
      for (const factory of factories) factory();
    },
  };
}

import type { Translator } from '@formglot/messages';
import { translatorOver, type Words } from '@formglot/messages/internal.ts';
import type { OwnWords } from './language.ts';

/** An app's translator as it is, or the form's own words once they have been made one. */
export function translatorOf(words: Words): Translator {
  // Words that cannot translate are those of `wordsFor`.
  return 'translate' in words
    ? (words as Translator)
    : Object.assign(words, translatorOver((words as OwnWords).catalogs));
}

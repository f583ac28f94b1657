import { isRecord } from '../../is-record.ts';
import type { LocatedFault } from '../faults/located-fault.ts';
import { readStockSentence, type StockSentences } from '../field-map/read-stock-sentence.ts';
import { ECTO } from './ecto.ts';
import { JOI } from './joi.ts';
import { MARSHMALLOW } from './marshmallow.ts';
import { MONGOOSE } from './mongoose.ts';
import { MSGSPEC } from './msgspec.ts';
import { OZZO } from './ozzo.ts';
import { PYDANTIC } from './pydantic.ts';
import { withStockText } from './read-phrase.ts';
import { SEQUELIZE } from './sequelize.ts';
import { type Subject, splitSubject } from './split-subject.ts';
import { SYMFONY } from './symfony.ts';
import { TYPEBOX } from './typebox.ts';
import { VINE } from './vine.ts';
import { YUP } from './yup.ts';

interface Library {
  readonly sentences: StockSentences;
  /** Its sentences start with the field's name. The table is asked about what follows it, then about the whole. */
  readonly hasSubject?: boolean;
  /** How all of its sentences start, where an author could write the rest alone: "must start with uppercase". */
  readonly opening?: RegExp;
  /** It writes for programmers, so none of its sentences is kept. */
  readonly isTechnical?: boolean;
}

/** The first that knows a sentence reads it. */
const LIBRARIES: readonly Library[] = [
  { sentences: SYMFONY },
  { sentences: ECTO },
  // Before marshmallow, whose "Must be less than" refuses the limit itself, where PocketBase's allows it.
  { sentences: OZZO },
  { sentences: MARSHMALLOW },
  { sentences: PYDANTIC },
  { sentences: MSGSPEC, isTechnical: true },
  { sentences: TYPEBOX, isTechnical: true },
  { sentences: MONGOOSE, isTechnical: true },
  { sentences: SEQUELIZE, isTechnical: true },
  { sentences: VINE, hasSubject: true, opening: /^(The|Invalid) / },
  { sentences: YUP, hasSubject: true },
  { sentences: JOI, hasSubject: true },
];

const OF_LIST = /^(missing|too_short|too_long|list_length|unique_items|literal_error)$/;

/** "Total must be less than 100", said of a list, a group or the form, is an author's: the code would lose "Total". */
function isAboutPart({ kind }: Subject, { code = '' }: LocatedFault, value: unknown): boolean {
  if (kind !== 'label') return false;
  return Array.isArray(value) ? !OF_LIST.test(code) : isRecord(value);
}

function readAfter(subject: Subject, sentences: StockSentences, value: unknown): LocatedFault | undefined {
  const fault = readStockSentence(sentences, subject.rest, value);
  return fault?.source && isAboutPart(subject, fault, value) ? undefined : fault;
}

/** The fault for a sentence that is in one of the libraries' tables. */
export function librarySentence(sentence: unknown, value?: unknown): LocatedFault | undefined {
  if (typeof sentence !== 'string') return undefined;
  const subject = splitSubject(sentence);
  for (const library of LIBRARIES) {
    if (library.opening?.test(sentence) === false) continue;
    const fault =
      (subject && library.hasSubject ? readAfter(subject, library.sentences, value) : undefined) ??
      readStockSentence(library.sentences, sentence, value);
    if (!fault) continue;
    // With no code of ours, a reader can still use the one that the backend sent.
    if (fault.code === 'value_error') return {};
    const { text, source, ...wordless } = fault;
    if (!source) return fault;
    return library.isTechnical ? wordless : withStockText(wordless, sentence);
  }
  return undefined;
}

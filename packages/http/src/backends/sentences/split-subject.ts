/** The field that a sentence starts by naming, and what is said of it. */
export interface Subject {
  readonly name: string;
  /** A `label` is bare words, which an author's own sentence starts with too. */
  readonly kind: 'marked' | 'path' | 'label';
  readonly rest: string;
}

/** Joi's `"items[0].price"`, and VineJS's "The price field". */
const MARKED = /^(?:"([^"]{1,200})"|The ([^,:;!?]{1,200}?) field) /;
/** At most four words before the verb: `items[0].price`, "Date of birth". */
const BARE =
  /^([^\s,:;!?"]{1,200}(?: [^\s,:;!?".]{1,40}){0,3}?) (?:field )?(?=(?:must|is|cannot|has|length must|contains|does|with value|failed|tuple value|object contains) )/;
const PATH = /^(?=[^A-Z]|\S+[._[])\S+$/;
/** "Passwords for admins" and "Each tag" say more than a field's name does. */
const QUALIFIED =
  /(^| )(a|an|the|each|every|all|any|one|both|either|only|for|if|when|unless|with|without|and|or|but|in|on|at|per|that|must|is) /i;

/** Splits off the name, path or label that a sentence starts with. */
export function splitSubject(sentence: string): Subject | undefined {
  const [marked, quoted, named] = MARKED.exec(sentence) ?? [];
  if (marked) return { name: `${quoted ?? named}`, kind: 'marked', rest: sentence.slice(marked.length) };
  const [bare, name = ''] = BARE.exec(sentence) ?? [];
  if (!bare || QUALIFIED.test(name)) return undefined;
  return { name, kind: PATH.test(name) ? 'path' : 'label', rest: sentence.slice(bare.length) };
}

type Leaf = string | number | boolean | bigint | null | undefined | Date | Blob | FileList | ArrayBufferView;
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type OnlyDigits<Text> = Text extends '' ? true : Text extends `${Digit}${infer Rest}` ? OnlyDigits<Rest> : false;
type Quoted<Key> = Key extends `${string}${'.' | '[' | ']'}${string}` ? true : OnlyDigits<Key>;

type Join<Parent extends string, Key extends string> = Parent extends '' ? Key : `${Parent}.${Key}`;
type Child<Parent extends string, Key extends string> = string extends Key
  ? Join<Parent, string> | `${Parent}["${string}`
  : Quoted<Key> extends true
    ? `${Parent}["${Key}"]` | (OnlyDigits<Key> extends true ? Join<Parent, Key> : never)
    : Join<Parent, Key>;

// `Depth` stops the walk in recursive types; below it any name passes.
type Entries<Value, Name extends string, Depth extends unknown[]> =
  | (Name extends '' ? never : { name: Name; value: Value })
  | (unknown extends Value
      ? { name: Name extends '' ? string : `${Name}${'.' | '['}${string}`; value: unknown }
      : Depth['length'] extends 7
        ? { name: `${Name}${'.' | '['}${string}`; value: unknown }
        : Below<Value, Name, [...Depth, 0]>);

type Below<Value, Name extends string, Depth extends unknown[]> = Value extends Leaf
  ? never
  : Value extends readonly (infer Item)[]
    ? Entries<Item, Join<Name, `${number}`>, Depth>
    : {
        [Key in keyof Value & (string | number)]-?: Entries<Value[Key], Child<Name, `${Key}`>, Depth>;
      }[keyof Value & (string | number)];

/** Every dotted name in a value: `'email' | 'items' | `items.${number}.price` | …`. */
export type FieldName<Value> = Entries<Value, '', []>['name'] & string;

type Matching<Entry, Name> = Entry extends { name: infer Known; value: infer Value }
  ? Name extends Known
    ? Value
    : never
  : never;

/** The type at a dotted name. */
export type FieldValue<Value, Name extends string> = Matching<Entries<Value, '', []>, Name>;

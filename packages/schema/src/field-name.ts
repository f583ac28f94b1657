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

/** Any name below this one. */
type AnyBelow<Name extends string> = Name extends '' ? string : `${Name}${'.' | '['}${string}`;

type IsEqual<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsAmong<Value, Above extends unknown[]> = true extends { [At in keyof Above]: IsEqual<Value, Above[At]> }[number]
  ? true
  : false;

/**
 * Four recursive keys give 4ⁿ names. So the walk goes into a type that holds itself once, and then only lists its
 * keys, and it goes no deeper than seven keys. Below that, any name passes.
 */
type Below<Value, Name extends string, Above extends unknown[], IsLast = false> = unknown extends Value
  ? AnyBelow<Name>
  : Value extends Leaf
    ? never
    : Above['length'] extends 7
      ? AnyBelow<Name>
      : Value extends readonly (infer Item)[]
        ? Join<Name, `${number}`> | Below<Item, Join<Name, `${number}`>, [...Above, Value], IsLast>
        : IsLast extends true
          ? AnyBelow<Name>
          : Keys<Value, Name, [...Above, Value], IsAmong<Value, Above>>;

type Keys<Value, Name extends string, Above extends unknown[], IsLast> = {
  [Key in keyof Value & (string | number)]-?:
    | Child<Name, `${Key}`>
    | Below<Value[Key], Child<Name, `${Key}`>, Above, IsLast>;
}[keyof Value & (string | number)];

/**
 * The dotted names of all the fields and groups in a value. Use it to type a `name` prop.
 *
 * @example
 * type Name = FieldName<{ items: { price: string }[] }>; // 'items' | `items.${number}` | `items.${number}.price`
 */
export type FieldName<Value> = Below<Value, '', []> & string;

type At<Value, Key extends string> = unknown extends Value
  ? unknown
  : Value extends Leaf
    ? never
    : Value extends readonly (infer Item)[]
      ? Key extends `${number}`
        ? Item
        : never
      : Key extends keyof Value
        ? Value[Key]
        : Key extends `${infer Index extends keyof Value & number}`
          ? Value[Index]
          : never;

type Dotted<Value, Name extends string> = Name extends ''
  ? Value
  : Name extends `${infer Key}.${infer Rest}`
    ? Dotted<Key extends '' ? Value : At<Value, Key>, Rest>
    : At<Value, Name>;

/**
 * The type of the field that a dotted name leads to, at any depth.
 *
 * @example
 * type Price = FieldValue<{ items: { price: string }[] }, 'items.0.price'>; // string
 */
export type FieldValue<Value, Name extends string> = Name extends `${infer Before}["${infer Key}"]${infer Rest}`
  ? FieldValue<At<Dotted<Value, Before>, Key>, Rest>
  : Dotted<Value, Name>;

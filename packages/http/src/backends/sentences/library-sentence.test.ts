import { describe, expect, test } from 'vitest';
import { stockTexts, told } from '../../testing/told.ts';

type Case = readonly [sentence: string, expected: string, value?: unknown];

/** A map, a list of violations and Standard Schema's issues, which reach the tables by different ways. */
function bodiesOf(message: string): unknown[] {
  return [{ errors: { a: [message] } }, { errors: [{ field: 'a', message }] }, { issues: [{ path: ['a'], message }] }];
}

// biome-ignore format: one line for each sentence
const STOCK: Readonly<Record<string, readonly Case[]>> = {
  Symfony: [
    ['This value should not be blank.', 'missing'],
    ['This value is already used.', 'taken'],
    ['This value is not a valid email address.', 'email_parsing'],
    ['This is not a valid International Bank Account Number (IBAN).', 'string_pattern_mismatch {"format":"iban"}'],
    ['This value is too long. It should have 1 character or less.', 'string_too_long {"max_length":1}'],
    ['This value is too short. It should contain at least one word.', 'too_few_words {"min_words":1}'],
    ['This collection should contain 2 elements or more.', 'too_short {"min_length":2}'],
    ['This value should be either positive or zero.', 'greater_than_equal {"ge":0}'],
    ['This value should be between 1 and 5.', 'less_than_equal {"le":5}', 9],
    ['This value should be greater than May 6, 2031, 12:00\u202fAM.', 'greater_than {"gt":"2031-05-06T00:00"}'],
    ['This value should be Dec 24, 2031, 6:30 PM or less.', 'less_than_equal {"le":"2031-12-24T18:30"}'],
    ['This value should be of type int|null.', 'int_type'],
    ['The file is too large (3.1 MB). Allowed maximum size is 2 MB.', 'file_too_large {"max_size":2000000}'],
    ['The mime type of the file is invalid ("text/plain"). Allowed mime types are "image/png", "image/gif".', 'file_format {"accept":["image/png","image/gif"]}'],
    ['Please enter a valid date and time.', 'datetime_parsing'],
    ['The type of the "age" attribute must be "int", "string" given.', 'int_type'],
  ],
  Ecto: [
    ["can't be blank", 'missing'],
    ['has invalid format', 'string_pattern_mismatch'],
    ['should be at least 3 character(s)', 'string_too_short {"min_length":3}'],
    ['should be at most 72 byte(s)', 'bytes_too_long {"max_length":72}'],
    ['should have 2 item(s)', 'list_length {"length":2}'],
    ['does not match confirmation', 'mismatch'],
    ['should be at least %{count} character(s)', 'value_error'],
  ],
  'ozzo and PocketBase': [
    ['cannot be blank', 'missing'],
    ['The length must be between 3 and 5.', 'string_too_long {"max_length":5}', 'abcdef'],
    ['the length must be no less than 2', 'too_short {"min_length":2}', ['x']],
    ['must be no less than 2031-05-06 09:30:00 +0000 UTC', 'greater_than_equal {"ge":"2031-05-06T09:30:00"}'],
    ['must be a valid UUID v4', 'uuid_version {"expected_version":4}'],
    ['Must be a valid email address.', 'email_parsing'],
    ['Value must be unique.', 'taken'],
    ['Must be less than 100.000000.', 'less_than_equal {"le":100}'],
    ['Must be larger than 0.500000.', 'greater_than_equal {"ge":0.5}'],
  ],
  marshmallow: [
    ['Missing data for required field.', 'missing'],
    ['Shorter than minimum length 5.', 'string_too_short {"min_length":5}'],
    ['Shorter than minimum length 5.', 'too_short {"min_length":5}', []],
    ['Must be less than 100.', 'less_than {"lt":100}'],
    ['Must be greater than or equal to 1 and less than 5.', 'less_than {"lt":5}', 5],
    ['Must be greater than 1 and less than or equal to 5.', 'greater_than {"gt":1}', 1],
    ['Must be one of: red, dark blue.', 'literal_error {"expected":["red","dark blue"]}'],
    ['Not a valid aware datetime.', 'timezone_aware'],
  ],
  pydantic: [
    ['Field required', 'missing'],
    ['String should have at least 3 characters', 'string_too_short {"min_length":3}'],
    ['List should have at most 2 items after validation, not 3', 'too_long {"max_length":2}'],
    ['Value should have at least 8 items after validation, not 3', 'string_too_short {"min_length":8}'],
    ["Input should be 'a', 'b or c' or 'd'", 'literal_error {"expected":["a","b or c","d"]}'],
    ['Input should be 1 or 2', 'literal_error {"expected":[1,2]}'],
    ["URL scheme should be 'http' or 'https'", 'url_scheme {"expected_schemes":["http","https"]}'],
    ['Input should be a valid datetime or date, input is too short', 'datetime_parsing'],
    ['ensure this value is greater than 0', 'greater_than {"gt":0}'],
    ['Value error, That’s sold out.', 'value_error "That’s sold out."'],
  ],
  msgspec: [
    ['Expected `int | null`, got `str` - at `$.a`', 'int_type'],
    ['Expected `str`, got `null`', 'missing'],
    ['Expected `int` >= 1', 'greater_than_equal {"ge":1}'],
    ['Expected `str` of length <= 4 - at `$.a`', 'string_too_long {"max_length":4}'],
    ['Invalid RFC3339 encoded date', 'date_parsing'],
  ],
  TypeBox: [
    ['Expected required property', 'missing'],
    ['Expected string length greater or equal to 3', 'string_too_short {"min_length":3}'],
    ['Expected integer to be less than 1', 'less_than {"lt":1}'],
    ["Expected string to match 'email' format", 'email_parsing'],
    ["Property 'a' should be date-time", 'datetime_parsing'],
    ["Property 'a' should be one of: 'numeric', 'number'", 'float_type'],
    ['must not have more than 2 items', 'too_long {"max_length":2}'],
  ],
  Mongoose: [
    ['Path `a` is required.', 'missing'],
    ['Path `a` (0) is less than minimum allowed value (1).', 'greater_than_equal {"ge":1}'],
    ['Path `a` (Wed Jan 01 2042 00:00:00 GMT+0100 (CET)) is after maximum allowed value (Tue May 06 2031 09:30:00 GMT+0200 (CEST)).', 'less_than_equal {"le":"2031-05-06T09:30:00+02:00"}'],
  ],
  Sequelize: [
    ['notNull Violation: User.a cannot be null', 'missing'],
    ['a must be unique', 'taken'],
    ['Validation isEmail on a failed', 'email_parsing'],
    ['Validation error: Validation isIn on a failed', 'literal_error'],
    ['Validation len on a failed', 'value_error'],
  ],
  VineJS: [
    ['The a field must be defined', 'missing'],
    ['The first name field must have at least 3 characters', 'string_too_short {"min_length":3}'],
    ['The a field must be 2 characters long', 'string_length {"length":2}'],
    ['The a field and a_confirmation field must be the same', 'mismatch'],
    ['The a field must start with SKU-', 'string_starts_with {"part":"SKU-"}'],
    ['The a field must be positive', 'greater_than {"gt":0}'],
    ['The a field must not exceed 2048 bytes in size', 'file_too_large {"max_size":2048}'],
  ],
  Yup: [
    ['items[0].sku is a required field', 'missing'],
    ['Date of birth is a required field', 'missing'],
    ['address.zip must be exactly 5 characters', 'string_length {"length":5}'],
    ['Tags field must have at least 1 items', 'too_short {"min_length":1}', []],
    ['a field must be later than 2031-05-06', 'greater_than_equal {"ge":"2031-05-06"}'],
    ['a must be one of the following values: true', 'must_accept {"expected":[true]}'],
    ['a must be one of the following values: Ref(password), ', 'mismatch'],
    ['a must be a `number` type, but the final value was: `NaN` (cast from the value `""`).', 'missing'],
  ],
  Joi: [
    ['"items[1].price" must be a positive number', 'greater_than {"gt":0}'],
    ['"Name, in full" is not allowed to be empty', 'missing'],
    ['address.zip length must be at least 5 characters long', 'string_too_short {"min_length":5}'],
    ['"a" must be one of [red, blue, null]', 'literal_error {"expected":["red","blue"]}'],
    ['"a" must be [ref:password]', 'mismatch'],
    ['"a" must be less than "2031-05-06T00:00:00.000Z"', 'less_than {"lt":"2031-05-06T00:00:00.000Z"}'],
    ['"a" must be greater than "now"', 'date_future'],
    ['"a" must be greater than ref:floor', 'value_error'],
    ['"a" failed custom validation because Pick another name', 'value_error "Pick another name"'],
  ],
};

describe.each(Object.entries(STOCK))('%s', (_, cases) => {
  test.each(cases)('%s is %s', (...[sentence, expected, a = '']) => {
    for (const body of bodiesOf(sentence)) expect(told(body, { a })).toEqual([`a ${expected}`]);
  });
});

// biome-ignore format: one line for each sentence
test.each([
  ['Path `a` (`hunter\n2`, length 8) is shorter than the minimum allowed length (20).', 'string_too_short {"min_length":20}'],
  ['Path `a` is invalid (hunter2).', 'string_pattern_mismatch'],
  ['`hunter2` is not a valid enum value for path `a`.', 'literal_error'],
  ['Cast to Number failed for value "hunter2" (type string) at path "a"', 'float_type'],
  ['Validator failed for path `a` with value `hunter2`', 'value_error'],
  ['Validation failed: pin: Path `pin` is invalid (hunter2).', 'value_error'],
  ['E11000 duplicate key error collection: shop.users index: a_1 dup key: { a: "hunter2" }', 'taken'],
  ['"hunter2" is not a valid integer', 'int_type'],
  ['Validation error: Validation len on a failed,\nValidation error: Validation is on a failed', 'value_error'],
  ['"a" with value "hunter2" matches the inverted pattern: /hunter/', 'string_pattern_mismatch'],
  ['The price for each of the seats must be a `number` type, but the final value was: `"hunter2"`.', 'float_type'],
  ['a must match the following: "/^a$/"', 'string_pattern_mismatch'],
  ['This value should be identical to string "hunter2".', 'mismatch'],
  ["Expected property 'a' to be string but found: hunter2", 'string_type'],
  ["Invalid enum value 'hunter2'", 'literal_error'],
  ["value is not a valid email address: The part after the @-sign contains invalid characters: '!'.", 'email_parsing'],
  ['Invalid value hunter2.', 'literal_error'],
  [`"a" with value "${'hunter2'.repeat(200)}" matches the inverted pattern: /hunter/`, 'value_error'],
])('nothing is kept of %.70s', (sentence, expected) => {
  for (const body of bodiesOf(sentence)) {
    expect(told(body, { a: '' })).toEqual([`a ${expected}`]);
    expect(stockTexts(body, { a: '' })).toEqual([undefined]);
  }
});

test.each<readonly [sentence: string, value?: unknown]>([
  ['Password must be at least 8 characters and have a digit'],
  ['Passwords for admins must be at least 12 characters'],
  ['For companies, VAT number is a required field'],
  ['Each tag must be at most 10 characters'],
  ['Parental consent is required'],
  ['Smoking is not allowed'],
  ['Coupon is invalid'],
  ['Tags must be unique', ['x', 'x']],
  ['Total must be less than 100', [{ price: 200 }]],
  ['Street is a required field', { street: '' }],
  ['Start must be later than 2031-05-06'],
  ['must start with uppercase'],
  ['Invalid value entered'],
  ['This value should not be blank on weekdays.'],
  ['Must be greater than the deposit.'],
  ['Please enter a valid date in the next 30 days.'],
  // Stock sentences that say more than any code.
  ['The a field must be a date after start'],
  ['The image width is too big (900px). Allowed maximum width is 800px.'],
  ['Length must be between 2 and 4.', null],
])('%s stays', (...[sentence, a = '']) => {
  for (const body of bodiesOf(sentence)) expect(told(body, { a })).toEqual([`a value_error "${sentence}"`]);
});

test('a stock sentence that is fit to be shown is kept whole, beside its code', () => {
  const message = '"a" length must be 3 characters long';
  expect(stockTexts({ errors: [{ field: 'a', message }] }, { a: '' })).toEqual([message]);
});

test.each([
  ['Object missing required field `zip`', 'missing'],
  ['must have required properties zip', 'missing'],
  ['address field has unspecified keys: zip', 'extra_forbidden'],
])('%s is about a key of the group', (message, code) => {
  const body = { errors: [{ field: 'address', message }] };
  expect(told(body, { address: { zip: '' } })).toEqual([`address.zip ${code}`]);
});

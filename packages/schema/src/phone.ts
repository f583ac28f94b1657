// An entry of its own, so that `formglot/schema` loads without libphonenumber-js.
export { type PhoneOptions, phone } from './fields/phone.ts';

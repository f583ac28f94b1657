/** In development, the address that each `onSubmit` from `sendTo` was given. */
export const sendAddresses: WeakMap<object, string> = new WeakMap();

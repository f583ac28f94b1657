// The smallest real use of the package. It is handed on whole, so that the bundle holds no code of an app's.
export { ErrorSummary, Field, Form, sendTo, useValidatedForm } from 'formglot/react';
export { email, text } from 'formglot/schema';
export { minLength, object, pipe } from 'valibot';

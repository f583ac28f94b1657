export { Field, Form, useForm } from '@formisch/react';
export { email, minLength, nonEmpty, object, pipe, safeParse, string, trim } from 'valibot';

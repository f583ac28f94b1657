export { useForm } from '@tanstack/react-form';
export { email, minLength, nonEmpty, object, pipe, safeParse, string, trim } from 'valibot';

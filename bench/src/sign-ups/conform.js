export { getFormProps, getInputProps, useForm } from '@conform-to/react';
export { parseWithValibot } from '@conform-to/valibot';
export { email, minLength, nonEmpty, object, pipe, safeParse, string, trim } from 'valibot';

export { valibotResolver } from '@hookform/resolvers/valibot';
export { useForm } from 'react-hook-form';
export { email, minLength, nonEmpty, object, pipe, safeParse, string, trim } from 'valibot';

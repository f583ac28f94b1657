import { valibotResolver } from '@hookform/resolvers/valibot';
import { useFieldArray, useForm } from 'react-hook-form';
import { KEYS, plainSchema } from './workload.js';

const resolver = valibotResolver(plainSchema);

/** The form reads no `formState`, so that each `Input` subscribes for itself, as react-hook-form's docs advise. */
export function HookFormRows({ values, Input }) {
  const { control, register, handleSubmit } = useForm({ resolver, defaultValues: values, mode: 'onChange' });
  const { fields } = useFieldArray({ control, name: 'rows' });
  return (
    <form noValidate onSubmit={handleSubmit(() => {})}>
      {fields.map(({ id }, index) => (
        <div key={id}>
          {KEYS.map((key) => (
            <Input key={key} control={control} register={register} name={`rows.${index}.${key}`} label={key} />
          ))}
        </div>
      ))}
    </form>
  );
}

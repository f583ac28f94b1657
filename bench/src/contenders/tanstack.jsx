import { useForm } from '@tanstack/react-form';
import { Cell } from '../cell.jsx';
import { KEYS, plainSchema } from '../workload.js';

export function App({ values }) {
  const form = useForm({ defaultValues: values, validators: { onChange: plainSchema } });
  const submit = (event) => {
    event.preventDefault();
    form.handleSubmit();
  };
  const cell = (index, key) => (
    <form.Field key={key} name={`rows[${index}].${key}`}>
      {({ name, state, handleChange, handleBlur }) => (
        <Cell
          label={key}
          name={name}
          message={state.meta.errors[0]?.message}
          value={state.value}
          onChange={(event) => handleChange(event.target.value)}
          onBlur={handleBlur}
        />
      )}
    </form.Field>
  );
  return (
    <form noValidate onSubmit={submit}>
      <form.Field name="rows" mode="array">
        {(rows) => rows.state.value.map((_, index) => <div key={index}>{KEYS.map((key) => cell(index, key))}</div>)}
      </form.Field>
    </form>
  );
}

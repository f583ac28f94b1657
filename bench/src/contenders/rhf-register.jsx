import { get, useFormState } from 'react-hook-form';
import { Cell } from '../cell.jsx';
import { HookFormRows } from '../hook-form-rows.jsx';

function Input({ control, register, name, label }) {
  const { errors } = useFormState({ control, name, exact: true });
  return <Cell label={label} message={get(errors, name)?.message} {...register(name)} />;
}

export function App({ values }) {
  return <HookFormRows values={values} Input={Input} />;
}

import { useController } from 'react-hook-form';
import { Cell } from '../cell.jsx';
import { HookFormRows } from '../hook-form-rows.jsx';

function Input({ control, name, label }) {
  const { field, fieldState } = useController({ control, name });
  return <Cell label={label} message={fieldState.error?.message} {...field} />;
}

export function App({ values }) {
  return <HookFormRows values={values} Input={Input} />;
}

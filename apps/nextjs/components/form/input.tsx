import type { ControlProps } from 'formglot/react';

export function Input({ inputProps }: ControlProps) {
  return <input {...inputProps} className="control h-10 w-full px-3" />;
}

import { type FormHandle, useFormActivity } from 'formglot/react';
import { Button } from '../ui/button';

/** It is never `disabled`, which would take the focus from it. The form ignores a second submit by itself. */
export function Submit({ form, label, pendingLabel }: { form: FormHandle; label: string; pendingLabel: string }) {
  const { isSubmitting } = useFormActivity(form);
  return (
    <Button type="submit" aria-disabled={isSubmitting}>
      {isSubmitting ? pendingLabel : label}
    </Button>
  );
}

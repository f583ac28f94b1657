import { Button, Dialog, DialogActions, DialogTitle } from '@mui/material';
import { type FormHandle, useLeaveGuard } from 'formglot/react';
import { useBlocker } from 'react-router';
import { useTexts } from './texts';

/** A change of language keeps the form. */
const pageOf = ({ pathname }: { pathname: string }) => pathname.replace(/^\/\w+/, '');

export function LeaveDialog({ form }: { form: FormHandle }) {
  const t = useTexts();
  const isBlocking = useLeaveGuard(form);
  const blocker = useBlocker((move) => isBlocking && pageOf(move.currentLocation) !== pageOf(move.nextLocation));
  return (
    <Dialog open={blocker.state === 'blocked'} onClose={() => blocker.reset?.()}>
      <DialogTitle>{t.unsaved}</DialogTitle>
      <DialogActions>
        <Button onClick={() => blocker.reset?.()}>{t.stay}</Button>
        <Button onClick={() => blocker.proceed?.()}>{t.leave}</Button>
      </DialogActions>
    </Dialog>
  );
}

import { ErrorSummary } from 'formglot/react';
import { App as Formglot } from './formglot.jsx';

export const speaks = true;

export function App(props) {
  return <Formglot {...props} Summary={ErrorSummary} />;
}

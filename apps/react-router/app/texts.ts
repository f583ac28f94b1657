import { useParams } from 'react-router';

const en = {
  name: 'English',
  app: 'Invoices',
  heading: 'New invoice',
  intro: 'Each invoice needs a reference of its own. “A-1” is taken.',
  reference: 'Reference',
  customer: 'Customer',
  due: 'Due date',
  amount: 'Amount in euros',
  reset: 'Start again',
  send: 'Create the invoice',
  arrived: 'This is what arrived',
  again: 'Create another',
  help: 'Help',
  helpText: 'Nothing is sent to a customer from this app.',
  unsaved: 'Leave without saving?',
  stay: 'Stay',
  leave: 'Leave',
};

// Model-translated.
const de: typeof en = {
  name: 'Deutsch',
  app: 'Rechnungen',
  heading: 'Neue Rechnung',
  intro: 'Jede Rechnung braucht ein eigenes Zeichen. „A-1“ ist vergeben.',
  reference: 'Zeichen',
  customer: 'Kunde',
  due: 'Fällig am',
  amount: 'Betrag in Euro',
  reset: 'Neu beginnen',
  send: 'Rechnung erstellen',
  arrived: 'Das ist angekommen',
  again: 'Weitere erstellen',
  help: 'Hilfe',
  helpText: 'Diese App sendet nichts an Kunden.',
  unsaved: 'Ohne Speichern verlassen?',
  stay: 'Bleiben',
  leave: 'Verlassen',
};

export const TEXTS = { en, de };

export const useLanguage = (): keyof typeof TEXTS => (useParams().language === 'de' ? 'de' : 'en');
export const useTexts = () => TEXTS[useLanguage()];

// Stands in for a database.
import type { Invoice } from './invoice';

const invoices = new Map<string, Invoice>();

export const findInvoice = (id: string) => invoices.get(id);

export const isTaken = (reference: string) =>
  reference === 'A-1' || [...invoices.values()].some((invoice) => invoice.reference === reference);

export function saveInvoice(invoice: Invoice): string {
  const id = crypto.randomUUID();
  invoices.set(id, invoice);
  return id;
}

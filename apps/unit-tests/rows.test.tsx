import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { OrderForm } from './order-form';

test('a row keeps its text and its error when the row above it is removed', async () => {
  render(<OrderForm />);
  await userEvent.type(screen.getByLabelText('Price 1'), '9.90');
  await userEvent.click(screen.getByRole('button', { name: 'Add' }));
  expect(screen.getByLabelText('Price 2')).toHaveFocus();

  await userEvent.keyboard('cheap{Enter}');
  await waitFor(() => expect(screen.getByLabelText('Price 2')).toBeInvalid());
  expect(screen.getByLabelText('Price 1')).toBeValid();

  await userEvent.click(screen.getByRole('button', { name: 'Remove 1' }));
  expect(screen.queryByLabelText('Price 2')).not.toBeInTheDocument();
  expect(screen.getByLabelText('Price 1')).toHaveValue('cheap');
  expect(screen.getByLabelText('Price 1')).toBeInvalid();
});

import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { OrderForm } from './order-form';

test('an empty form shows its errors, and the summary takes the focus', async () => {
  render(<OrderForm />);
  await userEvent.click(screen.getByRole('button', { name: 'Send' }));

  expect(await screen.findByRole('group', { name: 'There is a problem' })).toHaveFocus();
  expect(screen.getByRole('link', { name: 'Fill in Email' })).toBeVisible();
  expect(screen.getByLabelText('Email')).toBeInvalid();
  expect(screen.getByLabelText('Email')).toHaveAccessibleDescription('Fill in this field');
});

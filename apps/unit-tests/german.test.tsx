import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createInstance } from 'i18next';
import { I18nextProvider } from 'react-i18next';
import { OrderForm } from './order-form';

test('a German form has German messages, and reads a German price', async () => {
  const i18n = createInstance();
  await i18n.init({ lng: 'de', resources: {} });
  const saved: unknown[] = [];
  render(
    <I18nextProvider i18n={i18n}>
      <OrderForm save={(order) => void saved.push(order)} />
    </I18nextProvider>,
  );

  await userEvent.type(screen.getByLabelText('Price 1'), '1.234,50{Enter}');
  await waitFor(() =>
    expect(screen.getByLabelText('Email')).toHaveAccessibleDescription('Bitte dieses Feld ausfüllen'),
  );

  await userEvent.type(screen.getByLabelText('Email'), 'ada@example.com{Enter}');
  await waitFor(() => expect(saved).toEqual([{ email: 'ada@example.com', items: [{ price: '1234.50' }] }]));
});

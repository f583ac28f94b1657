import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { OrderForm } from './order-form';

// FastAPI's answer to a price that is too low.
const body = {
  detail: [{ type: 'greater_than', loc: ['body', 'items', 0, 'price'], msg: 'Too low', ctx: { gt: 10 } }],
};
const refuse = async () =>
  new Response(JSON.stringify(body), { status: 422, headers: { 'content-type': 'application/json' } });

const realFetch = globalThis.fetch;
afterEach(() => {
  globalThis.fetch = realFetch;
});

async function sendOrder() {
  await userEvent.type(screen.getByLabelText('Email'), 'ada@example.com');
  await userEvent.type(screen.getByLabelText('Price 1'), '5{Enter}');
}

test("a 422 from the app's own client lands at its field", async () => {
  render(<OrderForm save={refuse} />);
  await sendOrder();

  await waitFor(() => expect(screen.getByLabelText('Price 1')).toHaveAccessibleDescription(/more than 10/));
  expect(screen.getByLabelText('Email')).toBeValid();
});

test('sendTo posts the order, and its 422 lands at the field', async () => {
  const requests: unknown[] = [];
  globalThis.fetch = (url, init) => {
    requests.push([init?.method, url, JSON.parse(`${init?.body}`)]);
    return refuse();
  };
  render(<OrderForm />);
  await sendOrder();

  await waitFor(() => expect(screen.getByLabelText('Price 1')).toHaveAccessibleDescription(/more than 10/));
  expect(requests).toEqual([['POST', '/api/orders', { email: 'ada@example.com', items: [{ price: '5' }] }]]);
});

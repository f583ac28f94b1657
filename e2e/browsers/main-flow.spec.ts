import type { Server } from '../start-process.ts';
import { startServer } from '../start-server.ts';
import { demoPage } from './demo-page.ts';
import { ENGINES, test } from './fixtures.ts';

let server: Server;
test.beforeEach(async () => {
  server = await startServer();
});
test.afterEach(() => server.stop());

for (const engine of ENGINES) {
  test(`${engine}: an order fails, changes its language, is mended and arrives as it was meant`, async ({
    browsers,
  }) => {
    const browser = browsers[engine];
    const demo = demoPage(browser);
    await demo.open(`${server.url}/?lng=en-US#/order`);
    await demo.focus('items.0.product');
    await browser.type('Kettle');
    await demo.tabTo('items.0.quantity', '2');
    await demo.tabTo('items.0.price', '1,234.50');
    await demo.focus('start');
    await browser.type('3/4/2030');
    await browser.press('Enter');

    await demo.expectSummaryFocused();
    await demo
      .summaryLines()
      .toEqual(['Fill in Street', 'Fill in City', 'Choose an option for Country', 'Fill in Delivery end']);
    await demo.errors().toHaveLength(4);
    await demo.errors('end').toEqual(['Fill in this field']);

    // Dansk, then Deutsch. Unlike `De`, this does not depend on the time between the keys.
    await demo.chooseLanguage('DD', 'de');
    await demo.errors('end').toEqual(['Bitte dieses Feld ausfüllen']);
    await demo.summaryLines().toContain('Straße: Bitte dieses Feld ausfüllen');
    await demo.value('items.0.price').toBe('1234,50');
    await demo.value('start').toBe('04.03.2030');

    await browser.click('[data-error-summary] a');
    await demo.expectFocused('address.street');
    await browser.type('Ring 5');
    await demo.tabTo('address.city', 'Berlin');
    await demo.tabTo('address.country', 'D');
    await demo.focus('end');
    await browser.type('6.3.2030');
    await demo.errors().toEqual([]);
    await browser.press('Enter');

    await demo.toasts().toEqual(['Gesendet']);
    await demo.received().toEqual({
      address: { street: 'Ring 5', city: 'Berlin', country: 'DE' },
      items: [{ product: 'Kettle', quantity: 2, price: '1234.50' }],
      start: '2030-03-04',
      end: '2030-03-06',
    });
  });

  test(`${engine}: the server's refusal lands at its field, and the mended form is sent`, async ({ browsers }) => {
    const browser = browsers[engine];
    const demo = demoPage(browser);
    await demo.open(`${server.url}/?lng=en-US#/sign-up`);
    await demo.focus('username');
    await browser.type('admin');
    await demo.tabTo('email', 'ada@example.com');
    await demo.tabTo('password', 'correct horse');
    await demo.tabTo('repeat', 'correct horse');
    await demo.tabTo('plan');
    await browser.press('Space');
    await demo.tabTo('terms');
    await browser.press('Space');
    await browser.press('Tab');
    await browser.press('Enter');

    await demo.errors('username').toEqual(['This is already taken. Choose another']);
    await demo.summaryLines().toEqual(['Username is already taken']);
    await demo.expectSummaryFocused();

    await browser.press('Tab');
    await browser.press('Enter');
    await demo.expectFocused('username');
    await browser.press('End');
    await browser.press('Backspace');
    await browser.type('ral');
    await demo.errors().toEqual([]);
    await browser.press('Enter');

    await demo.toasts().toEqual(['Sent']);
    await demo
      .received()
      .toMatchObject({ username: 'admiral', email: 'ada@example.com', plan: 'personal', terms: true });
  });
}

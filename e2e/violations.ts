import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds on a page of the demo. */
export async function violations(page: Page) {
  // axe cannot measure contrast over a gradient, and would pass such text unchecked.
  await page.addStyleTag({ content: 'main, select { background-image: none !important }' });
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => ({ id, html, failureSummary })));
}

import { defineConfig } from '@playwright/test';
import shared from '../playwright.config.ts';

// Playwright only runs the tests here. It cannot drive the Firefox and WebKit that a system has, so `drivers/` does.
// With one worker, each browser starts once, and no other window takes the keyboard.
export default defineConfig({ ...shared, testIgnore: [], workers: 1, timeout: 300_000 });

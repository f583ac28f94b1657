import { type LaunchOptions, launch } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/chromium.js';
import { type Browser, WINDOW } from './browser.ts';
import { findProgram } from './find-program.ts';

async function start(options: LaunchOptions): Promise<Browser> {
  const browser = await launch({ ...options, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    version: (await browser.version()).replace(/.*\//, ''),
    open: async (url) => void (await page.goto(url)),
    // Puppeteer's types allow for handles and promises, and only JSON crosses here.
    run: (script, ...args) => page.evaluate(script as (...args: unknown[]) => never, ...args),
    click: (selector) => page.click(selector),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key === 'Space' ? ' ' : key),
    close: () => browser.close(),
  };
}

export async function startChromium(): Promise<Browser> {
  const { executablePath, args } = launchOptions();
  if (!executablePath) throw new Error('No Chromium found. Run: node scripts/chromium.js');
  // Chromium does not start as root with its sandbox.
  return start({ executablePath, args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args });
}

export async function startFirefox(): Promise<Browser> {
  return start({ browser: 'firefox', executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr') });
}

import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/programs.js';

export const CHROMIUM_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
];

/** An empty page, on the smallest screen that the console is made for. */
export async function openBrowser() {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());
  return browser.newPage({ viewport: { width: 1366, height: 768 } });
}

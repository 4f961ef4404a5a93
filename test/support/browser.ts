import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/programs.js';
import { needs } from './needs';

export const OFFLINE_FLAGS = ['--disable-background-networking', '--disable-component-update'];
/** The desktop app gets none of these: it must find its own way to draw without a GPU. */
const CHROMIUM_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL goes through the emulated GPU. The whole page would cost over half a core more.
  '--disable-gpu-compositing',
  ...OFFLINE_FLAGS,
];

/** An empty page, on the smallest screen that the console is made for. */
export async function openBrowser() {
  needs(findBrowser(), 'Chromium');
  const browser = await chromium.launch({ executablePath: findBrowser(), args: CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());
  return browser.newPage({ viewport: { width: 1366, height: 768 } });
}

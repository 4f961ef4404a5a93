import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/programs.js';
import { needs } from './needs';

export const OFFLINE_FLAGS = ['--disable-background-networking', '--disable-component-update'];
/** The desktop app gets none of these: it must find its own way to draw without a GPU. */
const CHROMIUM_FLAGS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...OFFLINE_FLAGS];

const FRAME_MS = 200;

/** An empty page, on the smallest screen that the console is made for. */
export async function openBrowser() {
  needs(findBrowser(), 'Chromium');
  const browser = await chromium.launch({ executablePath: findBrowser(), args: CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  // At its full rate, drawing in software leaves nothing for the dive under test.
  await page.addInitScript((frameMs) => {
    const onNextFrame = window.requestAnimationFrame;
    window.requestAnimationFrame = (draw) => setTimeout(() => onNextFrame(draw), frameMs);
  }, FRAME_MS);
  return page;
}

import { join } from 'node:path';
import { expect } from '@playwright/test';
import axe from 'axe-core';

/** Set it to keep a picture of every panel, in both palettes and at both ends of the window's range. */
const pictureFolder = process.env.CLAIMDESK_SCREENSHOTS;

/** Axe is loaded once for each page, and spared describing what passes: both cost more than its rules. */
async function faultsOn(page, options) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  return page.evaluate(async (options) => {
    const { violations } = await globalThis.axe.run({ ...options, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, options);
}

export const expectAccessible = async (page) => expect(await faultsOn(page, {})).toEqual([]);

/** Runs in the page: the dates, ids and short words that a narrow column has put on two lines. */
function brokenWords(cells) {
  const texts = cells.flatMap((cell) => [cell, ...cell.children]).flatMap(({ childNodes }) => [...childNodes]);
  return texts.flatMap((node) =>
    [...(node.data ?? '').matchAll(/(?<!\S)\S{2,16}(?!\S)/g)].flatMap(({ 0: word, index }) => {
      const range = node.ownerDocument.createRange();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1 ? word : [];
    }),
  );
}

export async function inspect(page, name) {
  for (const palette of ['light', 'dark']) {
    await page.locator('html').evaluate((html, value) => (html.dataset.palette = value), palette);
    // A palette changes only colours, so the other rules run once.
    const faults = await faultsOn(page, palette === 'light' ? { runOnly: 'color-contrast' } : {});
    expect.soft(faults, `${name}, ${palette}`).toEqual([]);
    for (const [width, height] of pictureFolder
      ? [
          [1920, 1080],
          [1024, 700],
        ]
      : []) {
      await page.setViewportSize({ width, height });
      await page.screenshot({ path: join(pictureFolder, `${width}-${palette}`, `${name}.png`) });
    }
  }
  const cutChips = await page
    .getByRole('main')
    .locator('td:has(.chip)')
    .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  expect.soft(cutChips, `${name} shows its states whole`).toBe(0);
  expect.soft(await page.getByRole('main').locator('.table td').evaluateAll(brokenWords), name).toEqual([]);
  const tooWide = await page
    .locator('html, main .scrolls')
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
  expect.soft(tooWide, `${name} fits the narrowest window`).toBe(0);
}

// Draws every system's icons from renderer/icon.svg: `node build/icons/draw.js`, with CHROMIUM_PATH naming a browser.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { inProject } from '../project.js';

const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** Icons in the Dock leave this much of each side empty. */
const MAC_MARGIN = 0.1;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
const drawing = readFileSync(inProject('renderer', 'icon.svg'), 'utf8');
const save = (name, bytes) => writeFileSync(inProject('build', 'icons', name), bytes);

async function png(size, margin = 0) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<style>body { margin: ${Math.round(size * margin)}px } svg { display: block }</style>${drawing}`,
  );
  return page.screenshot({ omitBackground: true });
}

/** A header, an entry of 16 bytes for each image, then the images. A side of 256 is written as 0. */
function ico(sizes, images) {
  const head = Buffer.alloc(6 + 16 * sizes.length);
  head.writeUInt16LE(1, 2);
  head.writeUInt16LE(sizes.length, 4);
  let offset = head.length;
  for (const [place, image] of images.entries()) {
    const entry = head.subarray(6 + 16 * place);
    entry.set([sizes[place] % 256, sizes[place] % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(image.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += image.length;
  }
  return Buffer.concat([head, ...images]);
}

/** The file, and each image in it, is a type and a length that counts these eight bytes. */
function icnsBlock(type, ...content) {
  const block = Buffer.concat([Buffer.from(type), Buffer.alloc(4), ...content]);
  block.writeUInt32BE(block.length, 4);
  return block;
}

save('icon.ico', ico(WINDOWS_SIZES, await Promise.all(WINDOWS_SIZES.map((size) => png(size)))));
const macImages = Object.entries(MAC_SIZES).map(async ([type, size]) => icnsBlock(type, await png(size, MAC_MARGIN)));
save('icon.icns', icnsBlock('icns', ...(await Promise.all(macImages))));
mkdirSync(inProject('build', 'icons', 'linux'), { recursive: true });
for (const size of LINUX_SIZES) save(`linux/${size}x${size}.png`, await png(size));
await browser.close();

// Random visitors, through 1,000 changes of demo. Whatever leaks shows as growth in the second half.

import { expect, test } from '../browser/fixtures.ts';
import { changeDemo, DEMOS, installProbes } from './probes.ts';

const CHANGES = 1000;
const GPU_KINDS = ['GPUTexture', 'GPUTextureView', 'GPUBuffer', 'GPUBindGroup', 'GPURenderPipeline', 'GPUDevice'];

function seededRandom(seed) {
  return (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
}

async function playAtRandom(page, random) {
  const glass = await page.locator('main canvas').first().boundingBox();
  const somewhere = () => [glass.x + random(glass.width), glass.y + random(glass.height)];
  await page.mouse.move(...somewhere());
  await page.mouse.down();
  await page.mouse.move(...somewhere());
  await page.keyboard.press('abcdghsw12345'[random(13)]);
  await page.evaluate(() => exhibit.advance(50));
  await page.mouse.up();
  await page.evaluate(
    async ([tool, tours, moves]) => {
      exhibit.send({ chooseTool: tool });
      if (tours) {
        exhibit.tour();
        exhibit.pause();
      }
      await exhibit.advance(50);
      await exhibit.measure(0, 0);
      if (!moves) return;
      // As when a visitor goes back to the hall: the device goes with the element.
      const { parentElement } = exhibit;
      exhibit.remove();
      await new Promise((wake) => setTimeout(wake));
      await parentElement.appendChild(exhibit).ready;
    },
    [['pen', 'pen', 'word', 'meter'][random(4)], random(3) === 0, random(40) === 0],
  );
}

async function holdings(page, tools) {
  // Two changes, since the first demo may be running already, with whatever the visitor did to it.
  await changeDemo(page, DEMOS[1]);
  await changeDemo(page, DEMOS[0]);
  await page.evaluate(() => exhibit.measure(0, 0));
  await tools.send('HeapProfiler.collectGarbage');
  let gpuObjects = 0;
  for (const kind of GPU_KINDS) {
    const objectGroup = 'soak';
    const { result } = await tools.send('Runtime.evaluate', { expression: `${kind}.prototype`, objectGroup });
    const { objects } = await tools.send('Runtime.queryObjects', { prototypeObjectId: result.objectId, objectGroup });
    gpuObjects += Number(/\d+/.exec(objects.description)[0]);
    await tools.send('Runtime.releaseObjectGroup', { objectGroup });
  }
  const { usedSize } = await tools.send('Runtime.getHeapUsage');
  const [wasmMB, inUseMB] = await page.evaluate(() => [window.probes.wasmMB(), window.probes.inUseMB()]);
  return { wasmMB: +wasmMB.toFixed(1), inUseMB: +inUseMB.toFixed(3), heapMB: +(usedSize / 1e6).toFixed(2), gpuObjects };
}

test('memory and GPU objects level off', async ({ page, visit }) => {
  await installProbes(page);
  await page.setViewportSize({ width: 400, height: 400 });
  await visit(`index.html#/${DEMOS[0]}`);
  await page.evaluate(() => exhibit.pause());
  const [tools, random, table] = [await page.context().newCDPSession(page), seededRandom(338), {}];
  for (let change = 1; change <= CHANGES; change++) {
    await changeDemo(page, DEMOS[random(DEMOS.length)]);
    await playAtRandom(page, random);
    if (change % 100 === 0) table[change] = await holdings(page, tools);
  }
  console.table(table);
  for (const [kind, halfway] of Object.entries(table[CHANGES / 2])) {
    expect(table[CHANGES][kind], kind).toBeLessThan(halfway * 1.1);
  }
});

import { setTimeout as sleep } from 'node:timers/promises';

const MEGABYTE = 2 ** 20;

/** Megabytes after a garbage collection: the script's heap, and its buffers with the canvas. */
export async function memoryOf(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  const outsideHeap = await page.evaluate(() => {
    const { width, height } = (document.querySelector('resonance-field')?.shadowRoot ?? document).querySelector(
      'canvas',
    );
    const kernels = window.kernelMemories.map((memory) => memory.deref()?.buffer.byteLength ?? 0);
    return kernels.reduce((sum, bytes) => sum + bytes, 4 * width * height);
  });
  await session.detach();
  return { heap: usedSize / MEGABYTE, buffers: (backingStorageSize + outsideHeap) / MEGABYTE };
}

/** Milliseconds for each drawn frame, on the page's main thread and in all of the browser's processes. */
export async function timingOf(browser, page, seconds) {
  const system = await browser.target().createCDPSession();
  const sample = async () => {
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const { TaskDuration, Timestamp, LayoutCount } = await page.metrics();
    const cpu = new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
    return { TaskDuration, Timestamp, LayoutCount, cpu, frames: await page.evaluate(() => window.framesDrawn) };
  };
  const before = await sample();
  await sleep(1000 * seconds);
  const after = await sample();
  await system.detach();
  const frames = after.frames - before.frames;
  const cpu = [...after.cpu].reduce((sum, [id, time]) => sum + time - (before.cpu.get(id) ?? 0), 0);
  return {
    main: (1000 * (after.TaskDuration - before.TaskDuration)) / frames,
    cpu: (1000 * cpu) / frames,
    fps: frames / (after.Timestamp - before.Timestamp),
    layouts: after.LayoutCount - before.LayoutCount,
  };
}

import { setTimeout as sleep } from 'node:timers/promises';

const MEGABYTE = 2 ** 20;
/** The compositor's mark for a frame that goes to the screen. It makes none while nothing changes. */
const SHOWN_FRAME = 'Display::DrawAndSwap';

async function usageOf(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  // WebAssembly's memory is not among the backing stores, so its instances are looked up.
  const evaluated = await session.send('Runtime.evaluate', {
    expression: 'WebAssembly.Memory.prototype',
    objectGroup: 'bench',
  });
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId: evaluated.result.objectId,
    objectGroup: 'bench',
  });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0) }',
  });
  await session.send('Runtime.releaseObjectGroup', { objectGroup: 'bench' });
  return { heap: usedSize, buffers: backingStorageSize + result.value };
}

/** Megabytes after a garbage collection, of the page and its workers: the heaps, and the buffers with the canvases. */
export async function memoryOf(page) {
  const session = await page.createCDPSession();
  const usages = await Promise.all([session, ...page.workers().map(({ client }) => client)].map(usageOf));
  await session.detach();
  const canvasBytes = await page.evaluate(() => {
    const canvases = (document.querySelector('resonance-field')?.shadowRoot ?? document).querySelectorAll('canvas');
    return [...canvases].reduce((sum, { width, height }) => sum + 4 * width * height, 0);
  });
  const total = (key, start) => usages.reduce((sum, usage) => sum + usage[key], start) / MEGABYTE;
  return { heap: total('heap', 0), buffers: total('buffers', canvasBytes) };
}

/**
 * Milliseconds for each second: that the page's thread is busy, that it also has a core, and that all of the browser's
 * processes take.
 */
export async function timingOf(browser, page, seconds) {
  const system = await browser.target().createCDPSession();
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const sample = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return {
      ...Object.fromEntries(metrics.map(({ name, value }) => [name, value])),
      cpu: new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime])),
    };
  };
  const before = await sample();
  await sleep(1000 * seconds);
  const after = await sample();
  await Promise.all([system.detach(), session.detach()]);
  const perSecond = (time) => (1000 * time) / (after.Timestamp - before.Timestamp);
  return {
    main: perSecond(after.TaskDuration - before.TaskDuration),
    mainCpu: perSecond(after.ThreadTime - before.ThreadTime),
    cpu: perSecond([...after.cpu].reduce((sum, [id, time]) => sum + time - (before.cpu.get(id) ?? 0), 0)),
  };
}

/** The frames that reach the screen, whichever thread drew them. Tracing has its own cost, so this is a pass of its own. */
export async function framesOf(page, seconds) {
  await page.tracing.start({ categories: ['viz'] });
  await sleep(1000 * seconds);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const times = traceEvents
    .filter(({ name }) => name === SHOWN_FRAME)
    .map(({ ts }) => ts / 1000)
    .sort((a, b) => a - b);
  const gaps = times
    .slice(1)
    .map((time, i) => time - times[i])
    .sort((a, b) => a - b);
  return { fps: (1000 * gaps.length) / (times.at(-1) - times[0]), longGap: gaps[Math.floor(0.95 * gaps.length)] };
}

/** Of a page's first three seconds: the milliseconds that each task of its thread took, and how often it was laid out. */
export async function startOf(browser, url) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport({ width: 1400, height: 800 });
  await page.tracing.start({ categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await Promise.all([page.goto(url), sleep(3000)]);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  await page.browserContext().close();
  const { pid, tid } = traceEvents.find(({ name, args }) => name === 'ParseHTML' && args.beginData?.url === url);
  const named = (wanted) =>
    traceEvents.filter((event) => event.pid === pid && event.tid === tid && event.name === wanted);
  return { tasks: named('RunTask').map(({ tdur = 0 }) => tdur / 1000), layouts: named('Layout').length };
}

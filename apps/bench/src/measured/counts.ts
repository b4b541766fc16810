import { GCProfiler, getHeapStatistics, promiseHooks } from 'node:v8'

/** Bytes that `work` allocates on the JavaScript heap: the heap's growth, and what was collected meanwhile. */
export async function countBytes(work: () => Promise<void>): Promise<number> {
  const profiler = new GCProfiler()
  globalThis.gc?.()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  await work()
  let bytes = getHeapStatistics().used_heap_size - before
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return bytes
}

/** The hook slows promises down for good, so nothing is timed after this. */
export async function countPromises(work: () => Promise<void>): Promise<number> {
  let count = 0
  const stop = promiseHooks.onInit(() => count++)
  await work()
  stop()
  return count
}

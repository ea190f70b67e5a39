import { GCProfiler, getHeapStatistics } from 'node:v8'

/** The size of the heap with no garbage in it. */
export function liveHeap() {
  globalThis.gc()
  return getHeapStatistics().used_heap_size
}

/**
 * Runs a task once, and returns its result, its seconds of CPU time, and how many bytes the heap rose at its highest, garbage
 * included. The heap is highest just before a collection or at the end, so no sampling is needed.
 */
export function costOf(task) {
  const before = liveHeap()
  const profiler = new GCProfiler()
  profiler.start()
  const start = process.cpuUsage()
  const result = task()
  const { user, system } = process.cpuUsage(start)
  const atEnd = getHeapStatistics().used_heap_size
  const highs = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize)
  return { result, seconds: (user + system) / 1e6, bytes: Math.max(before, atEnd, ...highs) - before }
}

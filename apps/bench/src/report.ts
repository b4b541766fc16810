import type { QueueSample } from './queue-worker.js'
import { QUEUE_SIZES, type Result } from './run-scenario.js'
import type { Sample } from './worker.js'

export function median<Key extends string>(samples: readonly Readonly<Record<Key, number>>[], key: Key): number {
  return samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1] as number
}

export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 })
}

function table(rows: readonly (readonly string[])[]): string {
  const [names = [], ...body] = rows
  return [names, names.map((_, column) => (column === 0 ? '---' : '--:')), ...body]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n')
}

/** The median over the rounds of Wirecall's rate divided by the other's in the same round. */
function ratio(ours: readonly Sample[], theirs: readonly Sample[]): number {
  return median(
    ours.map(({ perSecond }, round) => ({ ratio: perSecond / (theirs[round] as Sample).perSecond })),
    'ratio',
  )
}

export function reportScenario({ scenario, entries }: Result): string {
  const ours = entries[0]?.samples ?? []
  const rows = entries.map(({ contender, samples }) => {
    const rates = samples.map(({ perSecond }) => perSecond)
    return [
      contender,
      `${figure(median(samples, 'perSecond'))} (${figure(Math.min(...rates))}–${figure(Math.max(...rates))})`,
      samples === ours ? '' : `${ratio(ours, samples).toFixed(2)}×`,
      figure(median(samples, 'cpuPerCall') * 1000),
      figure(median(samples, 'p50')),
      figure(median(samples, 'p99')),
      figure(Math.max(...samples.map(({ peakMegabytes }) => peakMegabytes))),
    ]
  })
  const names = ['Client', 'Calls/s (range)', 'Wirecall is', 'CPU µs/call', 'p50 ms', 'p99 ms', 'Peak MB']
  return `### ${scenario.title}\n\n${table([names, ...rows])}`
}

export function reportQueue(samples: readonly (readonly QueueSample[])[]): string {
  const rows = QUEUE_SIZES.map((size, index) => {
    const own = samples[index] ?? []
    return [figure(size), figure(median(own, 'microseconds')), figure(median(own, 'bytes'))]
  })
  return `### Calls queued at once over 1,000 hosts\n\n${table([['Calls', 'µs/call', 'Heap bytes/call'], ...rows])}`
}

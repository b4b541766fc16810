import { CONTENDERS, type Contender, type Setup } from './contenders.js'
import { DOWNLOADERS } from './downloaders.js'
import { DOWNLOAD_BYTES } from './payload.js'
import type { Scenario } from './scenarios.js'

export interface Job {
  readonly contender: Contender
  readonly scenario: Scenario
  readonly setup: Setup
}

/** One round of one contender. Times are in milliseconds. */
export interface Sample {
  readonly perSecond: number
  readonly cpuPerCall: number
  readonly p50: number
  readonly p99: number
  readonly peakMegabytes: number
}

const { contender, scenario, setup }: Job = JSON.parse(process.argv[2] as string)
let calls = 0

/** Gives a function that makes one call, and throws unless the response is the right one. */
async function prepare(): Promise<() => Promise<void>> {
  const download = scenario.kind === 'download' ? await DOWNLOADERS[contender]?.(setup.origin) : undefined
  if (download) return async () => check(await download(), DOWNLOAD_BYTES)
  const fetchUser = await CONTENDERS[contender](setup)
  return async () => {
    const id = calls++ % scenario.ids
    check((await fetchUser(id)).id, id)
  }
}

function check(actual: number, expected: number): void {
  if (actual !== expected) throw new Error(`${contender} gave ${actual} in place of ${expected}`)
}

async function measure(call: () => Promise<void>, milliseconds: number): Promise<Sample> {
  const latencies: number[] = []
  const cpuBefore = process.cpuUsage()
  const start = performance.now()
  async function caller() {
    for (let before = performance.now(); before - start < milliseconds; ) {
      await call()
      const after = performance.now()
      latencies.push(after - before)
      before = after
    }
  }
  await Promise.all(Array.from({ length: scenario.concurrency }, caller))
  const elapsed = performance.now() - start
  const { user, system } = process.cpuUsage(cpuBefore)
  const sorted = Float64Array.from(latencies).sort()
  return {
    perSecond: (sorted.length / elapsed) * 1000,
    cpuPerCall: (user + system) / 1000 / sorted.length,
    p50: sorted[Math.floor(sorted.length * 0.5)] as number,
    p99: sorted[Math.floor(sorted.length * 0.99)] as number,
    peakMegabytes: peakMegabytes(),
  }
}

function peakMegabytes(): number {
  return (process.resourceUsage().maxRSS * 1024) / 1e6
}

const call = await prepare()
if (scenario.kind === 'startup') {
  await call()
  const elapsed = performance.now()
  const { user, system } = process.cpuUsage()
  const sample = { perSecond: 1000 / elapsed, cpuPerCall: (user + system) / 1000, p50: elapsed, p99: elapsed }
  process.send?.({ ...sample, peakMegabytes: peakMegabytes() } satisfies Sample)
} else {
  if (scenario.cache) while (calls < scenario.ids) await call()
  process.on('message', async (milliseconds: number) => process.send?.(await measure(call, milliseconds)))
  process.send?.('ready')
}
process.on('disconnect', () => process.exit())

import { mkdtemp, stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Nginx } from '@wirecall/testing/nginx'
import type { Contender } from './contenders.js'
import type { QueueSample } from './queue-worker.js'
import type { Scenario } from './scenarios.js'
import type { Job, Sample } from './worker.js'
import { Worker } from './workers.js'

const WARM_UP = 3000
const ROUND = 1000

export interface Result {
  readonly scenario: Scenario
  /** Wirecall first. */
  readonly entries: readonly { readonly contender: Contender; readonly samples: readonly Sample[] }[]
}

/** Each contender in a process of its own. They take turns, so that a change in the machine's load hits them alike. */
export async function runScenario(scenario: Scenario, nginx: Nginx, rounds: number): Promise<Result> {
  const entries = (['wirecall', ...scenario.contenders] as const).map((contender) => ({
    contender,
    samples: [] as Sample[],
  }))
  const start = async (contender: Contender) => {
    const origin = scenario.isSecure ? nginx.urls.tls : nginx.urls.http
    const setup = { ...scenario, origin, ca: nginx.ca, directory: await mkdtemp(join(nginx.directory, 'cache-')) }
    return new Worker('worker', JSON.stringify({ contender, scenario, setup } satisfies Job))
  }

  if (scenario.kind === 'startup') {
    for (let round = 0; round < 3 * rounds; round++) {
      for (const { contender, samples } of entries) {
        await using worker = await start(contender)
        samples.push(await worker.answer())
      }
    }
    return { scenario, entries }
  }

  const workers: Worker[] = []
  const loggedBytes = async () => (await stat(join(nginx.directory, 'cached.log'))).size
  try {
    for (const { contender } of entries) {
      const worker = await start(contender)
      workers.push(worker)
      await worker.answer()
      await worker.answer(WARM_UP)
    }
    const loggedBefore = await loggedBytes()
    for (let round = 0; round < rounds; round++) {
      for (const [index, worker] of workers.entries()) entries[index]?.samples.push(await worker.answer(ROUND))
    }
    if ((await loggedBytes()) !== loggedBefore) throw new Error(`${scenario.title}: not every call was a hit`)
    return { scenario, entries }
  } finally {
    await Promise.all(workers.map((worker) => worker[Symbol.asyncDispose]()))
  }
}

export const QUEUE_SIZES = [10_000, 100_000] as const

/** The samples for each of `QUEUE_SIZES`. */
export async function runQueue(nginx: Nginx, rounds: number): Promise<QueueSample[][]> {
  await using worker = new Worker('queue-worker', nginx.urls.http)
  await worker.answer()
  await worker.answer(30_000)
  const samples = QUEUE_SIZES.map((): QueueSample[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, size] of QUEUE_SIZES.entries()) samples[index]?.push(await worker.answer(size))
  }
  return samples
}

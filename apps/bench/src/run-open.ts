import { join } from 'node:path'
import type { OpenSample } from './measured/open-worker.js'
import { longRounds, type Plan } from './run-scenario.js'
import { Worker } from './workers.js'

/** Fills a disk cache once, and then has fresh processes open it. */
export async function runOpen(plan: Plan): Promise<OpenSample[]> {
  const job = JSON.stringify({ origin: plan.nginx.urls.http, directory: join(plan.nginx.directory, 'large-cache') })
  async function ask(what: 'fill' | 'open'): Promise<OpenSample> {
    await using worker = new Worker(plan.build, 'open-worker', job)
    await worker.answer()
    return await worker.answer(what)
  }
  await ask('fill')
  const samples: OpenSample[] = []
  while (samples.length < plan.sets * longRounds(plan)) samples.push(await ask('open'))
  return samples
}

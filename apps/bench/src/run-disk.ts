import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { DiskSample } from './measured/disk-worker.js'
import { LARGE_FILES } from './measured/payload.js'
import { inTurn, longRounds, type Plan } from './run-scenario.js'
import { WORKER_ENV, Worker } from './workers.js'

export interface DiskResult {
  readonly bytes: number
  readonly wirecall: DiskSample[]
  readonly curl: DiskSample[]
}

const TICKS_PER_SECOND = 100

const SAVERS = {
  async wirecall(url: string, path: string, { build }: Plan): Promise<DiskSample> {
    await using worker = new Worker(build, 'disk-worker', JSON.stringify({ url, path }))
    await worker.answer()
    await freeLastFile(path)
    return await worker.answer('start')
  },

  async curl(url: string, path: string): Promise<DiskSample> {
    await freeLastFile(path)
    const cpuBefore = cpuOfEndedChildren()
    const args = ['--disable', '--silent', '--show-error', '--fail', '--write-out', '%{time_total}', '-o', path, url]
    const running = promisify(execFile)('curl', args, { env: { ...WORKER_ENV, LC_ALL: 'C' } })
    let peakMegabytes = 0
    const watch = setInterval(async () => {
      const status = await readFile(`/proc/${running.child.pid}/status`, 'latin1').catch(() => '')
      peakMegabytes = Math.max(peakMegabytes, (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024) / 1e6)
    }, 50)
    const { stdout } = await running.finally(() => clearInterval(watch))
    return { seconds: Number(stdout), cpuSeconds: cpuOfEndedChildren() - cpuBefore, peakMegabytes }
  },
}

/** Do this just before the start. A virtual machine soon gives freed memory to its host, and is slow to get it back. */
function freeLastFile(path: string): Promise<void> {
  return rm(path, { force: true })
}

function cpuOfEndedChildren(): number {
  const fields = readFileSync('/proc/self/stat', 'latin1').split(') ').at(-1)?.split(' ') ?? []
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND
}

/** Each file is saved by a fresh process, so that its peak memory is that of one download. */
export async function runDisk(plan: Plan): Promise<DiskResult[]> {
  const path = join(plan.nginx.directory, 'saved')
  const results: DiskResult[] = []
  for (const [name, bytes] of Object.entries(LARGE_FILES)) {
    const result: DiskResult = { bytes, wirecall: [], curl: [] }
    results.push(result)
    const url = `${plan.nginx.urls.http}/${name}`
    for (let set = 0; set < plan.sets; set++) {
      for (const saver of inTurn(['wirecall', 'curl'] as const, 2 * set)) {
        // Untimed: the first save depends on the free pages that the other saver left, or fills the server's page cache.
        await SAVERS[saver](url, path, plan)
        for (let round = 0; round < longRounds(plan); round++) {
          result[saver].push(await SAVERS[saver](url, path, plan))
          if ((await stat(path)).size !== bytes) throw new Error(`${saver} saved a file of the wrong size`)
        }
      }
    }
  }
  await rm(path)
  return results
}

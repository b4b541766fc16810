import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Build } from './builds.js'
import type { Job } from './measured/worker.js'
import { WORKER_ENV } from './workers.js'

/**
 * The instructions of one call, outside the kernel. Virtual machines seldom have hardware counters, so valgrind counts
 * two whole processes, one with `calls` calls and one with twice as many. Start-up and warm-up cancel out.
 */
export async function countInstructions(build: Build, newJob: () => Promise<Job>, calls: number): Promise<number> {
  const count = async (calls: number) => {
    const tool = ['--tool=cachegrind', '--cache-sim=no', '--cachegrind-out-file=/dev/null']
    // On one thread, compiling and collecting happen at the same points in each run.
    const node = [process.execPath, '--single-threaded', '--no-warnings', join(build.directory, 'worker.mjs')]
    const job = JSON.stringify({ ...(await newJob()), calls } satisfies Job)
    const { stderr } = await promisify(execFile)('valgrind', [...tool, ...node, job], { env: WORKER_ENV })
    const total = /I\s+refs:\s+([\d,]+)/.exec(stderr)?.[1]
    if (!total) throw new Error(`valgrind gave no count:\n${stderr}`)
    return Number(total.replaceAll(',', ''))
  }
  return ((await count(2 * calls)) - (await count(calls))) / calls
}

import { type ChildProcess, execFileSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import type { Build, WORKERS } from './builds.js'

export const WORKER_ENV = { ...process.env, no_proxy: '*', NO_PROXY: '*' }

/** Keeps a process, and those that it starts, on `cores`, such as `1-3`. */
export function pin(pid: number | undefined, cores: string): void {
  execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', cores, String(pid)])
}

/** A contender's process: plain Node, with one build of the packages. */
export class Worker implements AsyncDisposable {
  readonly #child: ChildProcess
  readonly #exited: Promise<unknown>

  constructor(build: Build, name: (typeof WORKERS)[number], argument: string, cores?: string) {
    const options = { execArgv: ['--expose-gc', '--no-warnings'], env: WORKER_ENV }
    this.#child = fork(join(build.directory, `${name}.mjs`), [argument], options)
    this.#exited = once(this.#child, 'exit')
    if (cores) pin(this.#child.pid, cores)
  }

  /** Its next message, after sending it `request` if there is one. */
  async answer<T>(request?: number | string): Promise<T> {
    if (request !== undefined) this.#child.send(request)
    const failed = this.#exited.then(() => Promise.reject(new Error('a worker failed')))
    return (await Promise.race([once(this.#child, 'message'), failed]))[0]
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill()
    await this.#exited
  }
}

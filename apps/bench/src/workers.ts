import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

/** Compiles the workers, so that they run in plain Node against the built packages, as a user's program does. */
export async function buildWorkers(): Promise<void> {
  const entryPoints = [path('worker.ts'), path('queue-worker.ts')]
  await build({
    entryPoints,
    outdir: path('../dist'),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
  })
}

export class Worker implements AsyncDisposable {
  readonly #child: ChildProcess
  readonly #exited: Promise<unknown>

  constructor(name: 'worker' | 'queue-worker', argument: string) {
    const env = { ...process.env, no_proxy: '*', NO_PROXY: '*' }
    this.#child = fork(path(`../dist/${name}.js`), [argument], { execArgv: ['--expose-gc', '--no-warnings'], env })
    this.#exited = once(this.#child, 'exit')
  }

  /** Its next message, after sending it `request` if there is one. */
  async answer<T>(request?: number): Promise<T> {
    if (request !== undefined) this.#child.send(request)
    const failed = this.#exited.then(() => Promise.reject(new Error('a worker failed')))
    return (await Promise.race([once(this.#child, 'message'), failed]))[0]
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill()
    await this.#exited
  }
}

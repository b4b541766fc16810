import { execFileSync, spawnSync } from 'node:child_process'

/** Which cores the server and the clients get. Sharing one would add the server's time to a client's. */
export interface Cores {
  readonly all: string
  readonly server: string
  readonly client: string
}

/** `undefined` with one core, or without `taskset`. */
export function findCores(): Cores | undefined {
  const { stdout } = spawnSync('taskset', ['--cpu-list', '--pid', String(process.pid)], { encoding: 'utf8' })
  const all = /: ([\d,-]+)$/m.exec(stdout ?? '')?.[1] ?? ''
  const [server, ...others] = all.split(/[,-]/)
  const client = others.at(-1)
  return server && client ? { all, server, client } : undefined
}

/** Keeps a process's main thread, and what that starts from now on, on `cores`. Its other threads stay free. */
export function pin(pid: number | undefined, cores: string): void {
  execFileSync('taskset', ['--cpu-list', '--pid', cores, String(pid)])
}

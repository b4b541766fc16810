import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, startServer } from './server-process.js'

/** Debian's tinyproxy on 127.0.0.1. With `password`, it admits only the user `user`. */
export async function startTinyproxy(password?: string): Promise<{ url: string } & AsyncDisposable> {
  const directory = await mkdtemp(join(tmpdir(), 'wirecall-tinyproxy-'))
  const port = await freePort()
  const config = join(directory, 'tinyproxy.conf')
  const lines = [`Port ${port}`, 'Listen 127.0.0.1', 'LogLevel Critical', password ? `BasicAuth user ${password}` : '']
  await writeFile(config, `${lines.join('\n')}\n`)
  const server = await startServer('tinyproxy', ['-d', '-c', config], port)
  return {
    url: `http://127.0.0.1:${port}`,
    async [Symbol.asyncDispose]() {
      await server.stop('SIGKILL')
      await rm(directory, { recursive: true })
    },
  }
}

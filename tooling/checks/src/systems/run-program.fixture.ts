import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, startProxy, startServer } from '@wirecall/testing'
import { expect, onTestFinished } from 'vitest'

export const PROGRAM = new URL('program.fixture.ts', import.meta.url)

/** Has every check pass. `commandOf` gives the command that runs a build of `PROGRAM` on a folder. */
export async function runProgram(commandOf: (folder: string) => string[], env = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wirecall-')))
  const socksPort = await freePort()
  const socks = await startServer('microsocks', ['-i', '127.0.0.1', '-p', String(socksPort)], socksPort)
  await using proxy = await startProxy()
  const [command, ...args] = commandOf(folder)
  // Under Wine, Node can write its output only to a file.
  const output = openSync(join(folder, 'output'), 'w')
  const own = Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name))
  const proxies = { TEST_HTTP_PROXY: proxy.url, TEST_SOCKS_PROXY: `socks5://127.0.0.1:${socksPort}` }
  const child = spawn(command, args, {
    stdio: ['ignore', output, output],
    env: { ...Object.fromEntries(own), ...proxies, ...env },
  })
  closeSync(output)
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await socks.stop()
    rmSync(folder, { recursive: true, force: true })
  })
  const [code] = await once(child, 'exit')
  expect(code, readFileSync(join(folder, 'output'), 'utf8')).toBe(0)

  const { results, ...host } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))
  const failures = Object.entries(results).filter(([, outcome]) => outcome !== 'passed')
  expect(failures.map((failure) => failure.join(': ')).join('\n\n')).toBe('')
  expect(proxy.requests.map(({ method }) => method)).toEqual(['CONNECT', 'CONNECT'])
  return host
}

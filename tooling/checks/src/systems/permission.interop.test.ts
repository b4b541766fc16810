import { buildScript } from '@wirecall/testing'
import { expect, onTestFinished, test } from 'vitest'
import { PROGRAM, runProgram } from './run-program.fixture.js'

test("all that touches files or sockets works under Node's permission model, with leave for one folder", async () => {
  const known = process.allowedNodeEnvironmentFlags
  const { file: script, remove } = await buildScript(PROGRAM)
  onTestFinished(remove)
  const host = await runProgram((folder) => [
    process.execPath,
    known.has('--permission') ? '--permission' : '--experimental-permission',
    ...[script, folder].map((path) => `--allow-fs-read=${path}`),
    `--allow-fs-write=${folder}`,
    '--allow-child-process',
    ...(known.has('--allow-net') ? ['--allow-net'] : []),
    ...[script, 'check', folder],
  ])

  expect(host).toMatchObject({ isConfined: true, version: process.version })
})

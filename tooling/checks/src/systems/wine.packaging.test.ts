// Wine is not Windows, but it runs Node's Windows build, and keeps most of Windows's rules for open files.

import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { singleTarball, userProject } from '../user-project.fixture.js'
import { PROGRAM, runProgram } from './run-program.fixture.js'

/** It has a folder for each major version, with that version's node.exe. */
const NODES = process.env.WINDOWS_NODES ?? '/opt/windows-node'

// Without the overrides, Wine would offer to download .NET and a browser.
const env = { WINEPREFIX: '', WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' }
const run = (command, ...args) => execFileSync(command, args, { env: { ...process.env, ...env }, stdio: 'ignore' })
const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`

let script = ''

beforeAll(async () => {
  script = join((await userProject([singleTarball()])).directory, 'program.js')
  const toSubpaths = ({ onResolve }) =>
    onResolve({ filter: /^@wirecall\// }, ({ path }) => ({ path: path.slice(1), external: true }))
  await build({
    entryPoints: [fileURLToPath(PROGRAM)],
    outfile: script,
    bundle: true,
    packages: 'external',
    format: 'esm',
    target: 'node20',
    tsconfigRaw: {},
    plugins: [{ name: 'to-subpaths', setup: toSubpaths }],
  })
  env.WINEPREFIX = mkdtempSync(join(tmpdir(), 'wirecall-wine-'))
  run('wine', 'winecfg', '-v', 'win10')
})

afterAll(() => {
  try {
    // It ends what runs in this prefix, and fails if nothing does.
    run('wineserver', '--kill')
  } catch {}
  rmSync(env.WINEPREFIX, { recursive: true, force: true, maxRetries: 5 })
})

test.for(['20', '22'])('all that touches files or sockets works on Node %s for Windows', async (major) => {
  const node = join(NODES, major, 'node.exe')
  const host = await runProgram((folder) => ['wine', node, onWindows(script), 'check', onWindows(folder)], env)

  expect(host).toMatchObject({ platform: 'win32', version: expect.stringMatching(`^v${major}\\.`) })
})

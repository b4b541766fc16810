import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SOURCE_CHANGE, type SourceChange } from '../../testing/src/source-change.js'
import type { Selection } from './fault.js'

export interface TestResult {
  readonly file: string
  readonly title: string
  readonly status: string
  readonly failure: string
}

interface Report {
  readonly testResults: readonly {
    readonly name: string
    readonly assertionResults: readonly { fullName: string; status: string; failureMessages: string[] }[]
  }[]
}

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** Runs the selected tests in a vitest of their own, up to the first failure. */
export async function runTests(selections: readonly Selection[], change?: SourceChange): Promise<TestResult[]> {
  const directory = await mkdtemp(join(tmpdir(), 'guards-'))
  const output = join(directory, 'report.json')
  const args = [
    ...[fromHere('../../../node_modules/vitest/vitest.mjs'), 'run', '--config', fromHere('../vitest.config.ts')],
    ...['--bail=1', '--reporter=json', `--outputFile=${output}`],
    ...['--testNamePattern', selections.map(({ pattern }) => pattern.source).join('|')],
    ...new Set(selections.map(({ file }) => file)),
  ]
  // With a process group and a temporary folder of its own, since a test that hangs clears nothing away.
  const env = { ...process.env, TMPDIR: directory, [SOURCE_CHANGE]: JSON.stringify(change ?? null) }
  const child = spawn(process.execPath, args, { env, detached: true, stdio: 'ignore' })
  try {
    await once(child, 'exit', { signal: AbortSignal.timeout(500_000) })
    const report: Report = JSON.parse(await readFile(output, 'utf8'))
    return report.testResults.flatMap(({ name, assertionResults }) =>
      assertionResults.map(({ fullName, status, failureMessages }) => ({
        file: name,
        title: fullName,
        status,
        failure: failureMessages.join('\n'),
      })),
    )
  } finally {
    endGroup(child.pid as number)
    await rm(directory, { recursive: true, force: true })
  }
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
  }
}

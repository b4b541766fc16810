import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { Stage } from './stage.js'

const HELP = `Usage: pnpm demo [url…]

With no URL, starts an issue tracker on this machine and works against it through a generated client.
With URLs, fetches each twice. Either way, every call is drawn as a waterfall.

  -h, --help   Show this help

Set NO_COLOR to turn colors off.`

const stage = new Stage(process.stdout)
let isInterrupted = false

function interrupt(exitCode: number): void {
  isInterrupted = true
  void stage.close().finally(() => process.exit(exitCode))
}

async function main(): Promise<void> {
  const options = { help: { type: 'boolean', short: 'h' } } as const
  const { values, positionals: urls, tokens } = parseArgs({ options, strict: false, tokens: true })
  const unknown = tokens.find((token) => token.kind === 'option' && token.name !== 'help')
  if (unknown?.kind === 'option') throw new Error(`unknown option ${unknown.rawName}. Try --help`)
  if (values.help) return console.log(HELP)

  const directory = mkdtempSync(join(tmpdir(), 'wirecall-demo-'))
  stage.onClose(() => rm(directory, { recursive: true, force: true }))
  // Loaded only when needed: the tour's server takes longer to load than a URL takes to fetch.
  if (urls.length > 0) await (await import('./fetch-twice.js')).fetchTwice(stage, directory, urls)
  else await (await import('./tour.js')).tour(stage, directory)
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => interrupt(128 + constants.signals[signal]))
// The reader of a pipe has left, as `head` does.
process.stdout.on('error', () => interrupt(0))

try {
  await main().finally(() => stage.close())
} catch (error) {
  if (!isInterrupted)
    console.error(`demo: ${(error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ')}`)
  process.exitCode = 1
}

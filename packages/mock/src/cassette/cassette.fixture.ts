import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { cassette } from './cassette.js'

/** A path in a folder that lasts as long as the test. */
export function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'wirecall-cassette-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'test.har')
}

/** Runs `work` against the server and then against the recording, and gives both results and the file. */
export async function recordAndReplay(client, work, options = {}) {
  const file = scratchFile()
  const transport = cassette(file, { ...options, mode: 'record' })
  const recorded = await work(client.with({ transport }), false)
  transport.save()
  const player = () => client.with({ transport: cassette(file, { ...options, mode: 'replay' }) })
  const replayed = await work(player(), true)
  const text = readFileSync(file, 'utf8')
  return { recorded, replayed, text, entries: JSON.parse(text).log.entries, player }
}

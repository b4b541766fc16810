import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { download } from '@wirecall/download'

/** One file saved by one process. */
export interface DiskSample {
  readonly seconds: number
  readonly cpuSeconds: number
  readonly peakMegabytes: number
}

const { url, path } = JSON.parse(process.argv[2] as string)

// Loads the code. curl's time leaves out its start-up too.
await rm((await download(new URL('/users/1', url), `${path}-small`)).path)
process.on('disconnect', () => process.exit())
process.send?.('ready')
await once(process, 'message')

const [cpuBefore, start] = [process.cpuUsage(), performance.now()]
await download(url, path)
const seconds = (performance.now() - start) / 1000
const { user, system } = process.cpuUsage(cpuBefore)
const peakMegabytes = (process.resourceUsage().maxRSS * 1024) / 1e6
process.send?.({ seconds, cpuSeconds: (user + system) / 1e6, peakMegabytes } satisfies DiskSample)

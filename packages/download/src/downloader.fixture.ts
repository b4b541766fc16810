// Downloads a URL to a path, and prints how that went. A third argument limits the size of the files that it may write.
import { execFileSync } from 'node:child_process'
import { download } from './download.js'

const [url, path, room] = process.argv.slice(2)
if (room) execFileSync('prlimit', [`--pid=${process.pid}`, `--fsize=${room}`])
let startedAt: number | undefined
const outcome = await download(url, path, {
  onProgress({ transferred }) {
    startedAt ??= transferred
  },
}).then(
  ({ size }) => ({ size }),
  ({ kind, code, message }) => ({ kind, code, message }),
)
console.log(JSON.stringify({ ...outcome, startedAt, peakBytes: process.resourceUsage().maxRSS * 1024 }))

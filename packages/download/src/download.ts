import { setTimeout as sleep } from 'node:timers/promises'
import { CanceledError, NetworkError, WirecallError } from '@wirecall/core'
import { withCallerStack } from '@wirecall/core/internal'
import { delayAfter } from './next-try.js'
import { type DownloadOptions, type Settings, toSettings } from './options.js'
import { resolveTarget } from './target.js'
import { type DownloadResult, Transfer } from './transfer.js'

const MOST_EARLIER = 20

/**
 * Saves `url` as the file `path`, which appears only when it is whole. It resumes after a cut, and from what an earlier
 * call or process left in `<path>.partial`.
 *
 * @example
 * ```ts
 * import { download } from 'wirecall/download'
 *
 * await download('https://example.com/model.bin', 'model.bin', { onProgress: console.log })
 * ```
 */
export async function download(
  url: string | URL,
  path: string | URL,
  options: DownloadOptions = {},
): Promise<DownloadResult> {
  const settings = toSettings(url, options)
  const { request } = settings
  const transfer = new Transfer(settings, await resolveTarget(path, request))
  try {
    await transfer.open()
    return await keepTrying(transfer, settings)
  } catch (error) {
    const { signal } = request
    // Outside a call, an abort surfaces as the signal's own reason, or as Node's AbortError.
    const isAbort = signal?.aborted && !(error instanceof CanceledError)
    const details = { request, cause: signal?.reason }
    throw withCallerStack(isAbort ? new CanceledError('the download was canceled', details) : error)
  } finally {
    await transfer.close()
  }
}

async function keepTrying(transfer: Transfer, { request, attempts, baseDelay }: Settings): Promise<DownloadResult> {
  const earlier: unknown[] = []
  for (let stalls = 0; ; ) {
    const { received, starts } = transfer
    let failure: { readonly error: unknown } | undefined
    try {
      const result = await transfer.advance()
      if (result) return result
    } catch (error) {
      failure = { error }
    }
    const hasRestarted = starts > 0 && transfer.starts > starts
    stalls = transfer.received > received && !hasRestarted ? 0 : stalls + 1
    // Starts are counted too, or a file that keeps changing would be fetched for ever.
    const isSpent = stalls >= attempts || (hasRestarted && transfer.starts >= attempts)
    if (!failure && !isSpent) continue

    const problem = 'the server keeps sending only a piece of the file'
    const { error } = failure ?? { error: new NetworkError(problem, { code: 'PROTOCOL_ERROR', request }) }
    const delay = isSpent ? undefined : delayAfter(error, stalls, baseDelay)
    if (delay === undefined) {
      if (error instanceof WirecallError) error.earlier.unshift(...earlier)
      throw error
    }
    if (earlier.push(error) > MOST_EARLIER) earlier.shift()
    await sleep(delay, undefined, { signal: request.signal })
  }
}

import { WirecallError } from '@wirecall/core'

/** What fetch would throw in place of `error`. SDKs tell failures apart by these types, names and messages. */
export function toFetchError(error: unknown, signal: AbortSignal | undefined, message: string): unknown {
  if (signal?.aborted) return signal.reason
  if (!(error instanceof WirecallError)) return error
  if (error.kind === 'canceled') return Object.assign(new DOMException(error.message, 'AbortError'), { cause: error })
  return new TypeError(error.kind === 'usage' ? error.message : message, { cause: error })
}

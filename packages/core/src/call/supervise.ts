import { type BodyEnd, type BodySource, observeSource } from '../body/body-source.js'
import { ResponseBody } from '../body/response-body.js'
import { CanceledError, rejectWithCallerStack } from '../errors.js'
import type { HttpResponse } from '../message/response.js'
import type { Cancellation } from './cancellation.js'
import { finalizer, type Weak, weakly } from './weak.js'

/** Must not hold the response, or one that is dropped unread could never be collected. */
export interface Supervisor {
  /** Starts the work. It must not throw. */
  start(): Promise<HttpResponse>
  /** The response is out, and its body is still arriving. */
  onStreaming(): void
  /** Called once: at a failure, or when the body is complete, closed or collected. */
  onEnd(end: BodyEnd): void
}

const COMPLETE: BodyEnd = { state: 'complete' }

const dropped = /* @__PURE__ */ finalizer<(end: BodyEnd) => void>((end) => end({ state: 'closed' }))

/**
 * Gives the outcome of the work, or rejects at once on cancel, even if an interceptor hangs. A cancel that comes
 * later fails the body.
 */
export function supervise(cancellation: Cancellation, supervisor: Supervisor): Promise<HttpResponse> {
  return new Promise((resolve) => {
    const fail = (error: unknown) => {
      supervisor.onEnd({ state: 'failed', error })
      resolve(rejectWithCallerStack(error))
    }
    const stopListening = cancellation.onCancel(fail)
    if (cancellation.reason) return
    supervisor.start().then(
      (response) => {
        if (cancellation.reason) return response.close()
        stopListening()
        if (response.body.isUsed || response.body.buffered) {
          supervisor.onEnd(COMPLETE)
          resolve(response)
        } else {
          supervisor.onStreaming()
          const source = superviseBody(response.body.source(), cancellation, supervisor)
          resolve(response.with({ body: new ResponseBody(source, response.body.context) }))
        }
      },
      (error: unknown) => {
        if (cancellation.reason) return
        stopListening()
        // An interceptor that threw may have left an exchange open.
        cancellation.cancel(new CanceledError('the call has failed', { cause: error }))
        fail(error)
      },
    )
  })
}

function superviseBody(source: BodySource, cancellation: Cancellation, supervisor: Supervisor): BodySource {
  const end = endOnce(weakly(source), cancellation, supervisor)
  const cancelable = {
    read: () => (cancellation.reason ? Promise.reject(cancellation.reason) : cancellation.race(source.read())),
    close: () => source.close(),
  }
  const observed = observeSource(cancelable, { onEnd: end })
  dropped?.register(observed, end, end)
  return observed
}

// A function of its own, so that its closures, which a signal or a timer keeps alive, cannot see the body.
function endOnce(source: Weak<BodySource>, cancellation: Cancellation, supervisor: Supervisor) {
  let hasEnded = false
  let stopListening: (() => void) | undefined
  const end = (how: BodyEnd) => {
    if (hasEnded) return
    hasEnded = true
    stopListening?.()
    dropped?.unregister(end)
    supervisor.onEnd(how)
  }
  stopListening = cancellation.onCancel((error) => {
    source.deref()?.close()
    end({ state: 'failed', error })
  })
  return end
}

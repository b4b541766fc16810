import { type Transport, UsageError } from '@wirecall/core'
import { processHooks } from '@wirecall/core/internal'

/** An override that is in force. Disposing of it restores. */
export interface TransportOverride extends Disposable {
  /** Ends this override, and leaves any others in force. It is safe to call more than once. */
  restore(): void
}

interface Layer {
  readonly transport: Transport
  /** What was in force before it, once the layers that have ended are left out. */
  below: Transport | undefined
}

// Global, so that the ESM and CommonJS copies of this package can restore around each other.
const LAYERS = Symbol.for('wirecall.transport-overrides')

/**
 * Sends the exchanges of every client in the process through `transport`, those of clients made earlier too. Of several
 * overrides, the newest that has not been restored answers.
 *
 * @example
 * ```ts
 * import { fetchTransport } from 'wirecall/fetch'
 * import { overrideTransport } from 'wirecall/mock'
 *
 * using _ = overrideTransport(fetchTransport())
 * ```
 */
export function overrideTransport(transport: Transport): TransportOverride {
  if (typeof transport?.send !== 'function') {
    throw new UsageError('overrideTransport() needs a transport, such as fetchTransport(), mockApi(…) or cassette(…)')
  }
  const host = globalThis as { [LAYERS]?: Layer[] }
  host[LAYERS] ??= []
  const layers = host[LAYERS]
  const hooks = processHooks()
  const layer: Layer = { transport, below: hooks.transport }
  layers.push(layer)
  hooks.transport = transport

  function restore(): void {
    const index = layers.indexOf(layer)
    if (index < 0) return
    layers.splice(index, 1)
    const above = layers[index]
    if (above) above.below = layer.below
    else hooks.transport = layer.below
    ;(transport as { save?(): void }).save?.()
  }
  return { restore, [Symbol.dispose]: restore }
}

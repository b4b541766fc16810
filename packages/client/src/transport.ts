import { UsageError } from '@wirecall/core'
import type { HttpClientOptions } from './options.js'

/** They say where calls go and whom to trust, so a transport that ignored one would be unsafe. */
const MUST_BE_HONOURED = ['addressGuard', 'proxy', 'dns', 'socketFactory'] as const

export function checkTransport(options: HttpClientOptions): void {
  const { transport } = options
  if (transport === undefined) return
  if (typeof transport?.send !== 'function')
    throw new UsageError('transport must be a Transport, such as fetchTransport()')
  if (transport.honoursConnectionOptions) return
  const name = MUST_BE_HONOURED.find((option) => options[option]) ?? findTlsOption(options)
  if (!name) return
  throw new UsageError(`the transport ${transport.name} cannot honour ${name}. Leave out one of the two`, {
    code: 'TRANSPORT_REFUSED',
  })
}

function findTlsOption({ tls = {} }: HttpClientOptions): string | undefined {
  const [name] = Object.entries(tls).find(([, value]) => value !== undefined) ?? []
  return name && `tls.${name}`
}

import type { SecureVersion, TlsOptions } from 'node:tls'
import { CertificateAuthority } from './certificate-authority.js'

export interface MockServerOptions {
  /** `h2` is TLS with ALPN, and also accepts HTTP/1.1. `h2c` is HTTP/2 in the clear. Default `http/1.1`. */
  readonly protocol?: 'http/1.1' | 'h2' | 'h2c'
  readonly tls?: boolean | MockTlsOptions
  /** Default: any free port. */
  readonly port?: number
  /** The limit that HTTP/2 clients are told. */
  readonly maxConcurrentStreams?: number
  /** Closes a connection once it has been idle this many milliseconds after an exchange, unannounced. Default: never. */
  readonly keepAliveTimeout?: number
  /** `false` keeps no requests, for long runs. */
  readonly record?: boolean
  /** `false` counts the bytes of request bodies and throws them away, for huge uploads. */
  readonly keepBodies?: boolean
}

export interface MockTlsOptions {
  /** With `cert`, replaces the default certificate. */
  readonly key?: string
  readonly cert?: string
  /** The authorities that client certificates must come from. */
  readonly ca?: string | readonly string[]
  /** Refuses clients that have no certificate from `ca`. */
  readonly requestCert?: boolean
  readonly minVersion?: SecureVersion
  readonly maxVersion?: SecureVersion
  readonly ciphers?: string
}

export interface ResolvedTls {
  readonly options: TlsOptions
  /** Empty unless the certificate is the default one. */
  readonly ca: string
  readonly pin: string
}

let defaultCertificate: ReturnType<typeof issueDefault> | undefined

async function issueDefault() {
  const authority = await CertificateAuthority.create()
  return { ca: authority.cert, ...(await authority.issue({ names: ['localhost', '127.0.0.1', '::1'] })) }
}

/** Checks the options, and gives the TLS settings if they call for TLS. */
export async function resolveTls({ protocol = 'http/1.1', tls }: MockServerOptions): Promise<ResolvedTls | undefined> {
  if (!['http/1.1', 'h2', 'h2c'].includes(protocol)) {
    throw new TypeError(`Unknown protocol "${protocol}": use "http/1.1", "h2" or "h2c"`)
  }
  if (protocol === 'h2c' && tls) throw new TypeError('"h2c" has no TLS: use the protocol "h2"')
  if (protocol === 'h2' && tls === false) throw new TypeError('"h2" needs TLS: use the protocol "h2c"')
  if (protocol !== 'h2' && !tls) return undefined

  const given = typeof tls === 'object' ? tls : {}
  if (!given.key !== !given.cert) throw new TypeError('Give both tls.key and tls.cert, or neither')
  if (!given.key) defaultCertificate ??= issueDefault()
  const fallback = given.key ? undefined : await defaultCertificate
  return {
    ca: fallback?.ca ?? '',
    pin: fallback?.pin ?? '',
    options: {
      ...given,
      key: given.key ?? fallback?.key,
      cert: given.cert ?? fallback?.cert,
      ca: typeof given.ca === 'object' ? [...given.ca] : given.ca,
      ALPNProtocols: protocol === 'h2' ? ['h2', 'http/1.1'] : ['http/1.1'],
    },
  }
}

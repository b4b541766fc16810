import type { SecureVersion, TlsOptions } from 'node:tls'
import { CertificateAuthority } from './certificate-authority.js'

/** How a `MockServer` listens, and what it remembers. */
export interface MockServerOptions {
  /**
   * `h2` is HTTP/2 over TLS, and also accepts HTTP/1.1. `h2c` is HTTP/2 without TLS.
   *
   * @default 'http/1.1'
   */
  readonly protocol?: 'http/1.1' | 'h2' | 'h2c'
  /**
   * Serves https. With `true` the server makes its own certificate, and clients should trust `server.ca`.
   *
   * @default true for `h2`, and otherwise false
   */
  readonly tls?: boolean | MockTlsOptions
  /**
   * The port to listen on.
   *
   * @default any free port
   */
  readonly port?: number
  /** How many requests an HTTP/2 client is told that it may have open on one connection. */
  readonly maxConcurrentStreams?: number
  /**
   * Closes a connection, unannounced, once it has been idle for this many milliseconds after a request.
   *
   * @default 0 (never)
   */
  readonly keepAliveTimeout?: number
  /**
   * `false` keeps no requests, for long runs.
   * @default true
   */
  readonly record?: boolean
  /**
   * `false` counts the bytes of request bodies and throws them away, for huge uploads.
   * @default true
   */
  readonly keepBodies?: boolean
}

/** The server's certificate, and what it asks of clients. */
export interface MockTlsOptions {
  /** The private key of `cert`, as PEM. */
  readonly key?: string
  /** A certificate and its chain, as PEM, in place of the default one. It needs `key`. */
  readonly cert?: string
  /** The authorities that client certificates must come from. */
  readonly ca?: string | readonly string[]
  /**
   * Refuses clients that have no certificate from `ca`.
   * @default false
   */
  readonly requestCert?: boolean
  /** The oldest version of TLS to accept, such as `'TLSv1.2'`. */
  readonly minVersion?: SecureVersion
  /** The newest version of TLS to accept, such as `'TLSv1.2'`. */
  readonly maxVersion?: SecureVersion
  /** The cipher suites to accept, as an OpenSSL cipher list. */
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

import { constants } from 'node:crypto'
import type { PeerCertificate, SecureContextOptions } from 'node:tls'
import type { PinOptions } from './pins.js'

/**
 * `restricted`: TLS 1.2 and 1.3, with forward secrecy and AEAD only. `modern`: TLS 1.2 and 1.3, with Node's ciphers.
 * `compatible`: back to TLS 1.0, and without secure renegotiation, for old servers.
 * `cleartext`: no TLS, which permits http URLs.
 */
export type TlsProfile = 'restricted' | 'modern' | 'compatible' | 'cleartext'

export interface TlsOptions {
  /** Tried in this order. `['modern', 'cleartext']` by default. */
  readonly profiles?: readonly TlsProfile[]
  /** The authorities to trust, as PEM, in place of the system's. An issuing authority will do without its root. */
  readonly ca?: string | Buffer | readonly (string | Buffer)[]
  /** A client certificate with its chain, as PEM. It needs `key`. */
  readonly cert?: string | Buffer
  readonly key?: string | Buffer
  /** A client certificate and its key, as PKCS #12. */
  readonly pfx?: Buffer
  readonly passphrase?: string
  readonly pins?: PinOptions
  /** Replaces the check that the certificate names the host. The chain must still be trusted. */
  readonly hostnameVerifier?: (hostname: string, certificate: PeerCertificate) => boolean
  /**
   * Hosts whose certificates are not checked at all, so that anyone on the way can read and change their calls. Each is
   * a full name or an address, with no wildcard. Pins still apply. Prefer `ca`, which takes a self-signed certificate.
   *
   * @example ['printer.lan', '192.168.1.20']
   */
  readonly insecureHosts?: readonly string[]
}

export const PROFILES: Readonly<Record<Exclude<TlsProfile, 'cleartext'>, SecureContextOptions>> = {
  restricted: { minVersion: 'TLSv1.2', ciphers: 'ECDHE+AESGCM:ECDHE+CHACHA20' },
  modern: { minVersion: 'TLSv1.2' },
  // OpenSSL 3 refuses TLS 1.0 and 1.1 at any higher security level.
  compatible: {
    minVersion: 'TLSv1',
    ciphers: 'DEFAULT:@SECLEVEL=0',
    secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
  },
}

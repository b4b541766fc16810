export type Protocol = 'http/1.1' | 'h2' | 'h2c'

export interface Certificate {
  readonly subject: string
  readonly issuer: string
  readonly validFrom: string
  readonly validTo: string
  /** The hash of its public key, as `sha256/…`. */
  readonly pin: string
}

/** What a TLS handshake settled. Plain data, so a cache can store it as JSON. */
export interface Handshake {
  /** Such as `TLSv1.3`. */
  readonly version: string
  readonly cipher: string
  /** The verified chain, the server's own certificate first. */
  readonly certificates: readonly Certificate[]
  readonly isResumed: boolean
}

/** One way to reach a server: an address, which is the proxy's if there is one. */
export interface Route {
  readonly address: string
  readonly port: number
  /** The proxy's URL without credentials. */
  readonly proxy: string | undefined
}

export interface Connection {
  /** Unique in this process. */
  readonly id: number
  readonly protocol: Protocol
  readonly route: Route
  readonly handshake: Handshake | undefined
}

/** The connection after a 101 response, which now belongs to the caller. In Node it is a `stream.Duplex`. */
export interface UpgradedSocket {
  destroy(): void
}

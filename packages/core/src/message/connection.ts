/** A version of HTTP. `h2` is HTTP/2 over TLS, and `h2c` is HTTP/2 without it. */
export type Protocol = 'http/1.1' | 'h2' | 'h2c'

/** One certificate in a server's chain. */
export interface Certificate {
  /** Whom it was issued to, such as `CN=example.com`, with one attribute to a line. */
  readonly subject: string
  /** Who signed it, in the same form as `subject`. */
  readonly issuer: string
  /** When it became valid, as text that `new Date()` reads. */
  readonly validFrom: string
  /** When it expires, as text that `new Date()` reads. */
  readonly validTo: string
  /** The hash of its public key, as `sha256/…`. */
  readonly pin: string
}

/** What a TLS handshake settled. Plain data, so a cache can store it as JSON. */
export interface Handshake {
  /** The version of TLS, such as `TLSv1.3`. */
  readonly version: string
  /** The cipher suite, such as `TLS_AES_256_GCM_SHA384`. */
  readonly cipher: string
  /** The verified chain, the server's own certificate first. */
  readonly certificates: readonly Certificate[]
  /** Whether an earlier TLS session was resumed, which makes the handshake shorter. */
  readonly isResumed: boolean
}

/** One way to reach a server: an address, which is the proxy's if there is one. */
export interface Route {
  /** The IP address that the socket connects to. */
  readonly address: string
  /** The port at that address. */
  readonly port: number
  /** The proxy's URL without credentials. */
  readonly proxy: string | undefined
}

/** What can be known of the connection that carries a request. */
export interface Connection {
  /** A number that no other connection in this process has. */
  readonly id: number
  /** The version of HTTP that the connection speaks. */
  readonly protocol: Protocol
  /** The address and proxy that it goes through. */
  readonly route: Route
  /** What its TLS handshake settled. It is `undefined` without TLS. */
  readonly handshake: Handshake | undefined
}

/** The connection after a 101 response, which now belongs to the caller. In Node it is a `stream.Duplex`. */
export interface UpgradedSocket {
  /** Closes the connection at once. */
  destroy(): void
}

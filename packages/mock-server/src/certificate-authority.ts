import { createHash, KeyObject, randomUUID, webcrypto } from 'node:crypto'
import { isIP } from 'node:net'
import type { Extension, X509Certificate } from '@peculiar/x509'

/** Whom a test certificate is for. */
export interface CertificateOptions {
  /** Host names, wildcards and IP addresses. The first is also the common name. */
  readonly names: readonly string[]
  /**
   * Makes a certificate whose validity ended yesterday.
   *
   * @default false
   */
  readonly expired?: boolean
  /**
   * Makes a certificate that identifies a client, not a server.
   *
   * @default false
   */
  readonly client?: boolean
}

/** A certificate with its key, ready for the `tls` option of a server or a client. */
export interface Certificate {
  /** The private key, as PEM. */
  readonly key: string
  /** The certificate and then any intermediates, as PEM. */
  readonly cert: string
  /** `sha256/` and the base64 hash of its public key. */
  readonly pin: string
}

interface Identity {
  readonly certificate: X509Certificate
  readonly privateKey: webcrypto.CryptoKey
}

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const DAY = 86_400_000

/** Issues certificates for tests. Its key lives only in memory. */
export class CertificateAuthority {
  /** Its own certificate, as PEM: what a peer is told to trust. */
  readonly cert: string
  /** `sha256/` and the base64 hash of its public key, for `tls.pins`. */
  readonly pin: string
  readonly #identity: Identity
  /** What a server sends after its own certificate: everything up to the root, but not the root. */
  readonly #chain: string

  private constructor(identity: Identity, parent?: CertificateAuthority) {
    this.cert = pemOf(identity)
    this.pin = pinOf(identity)
    this.#identity = identity
    this.#chain = parent ? this.cert + parent.#chain : ''
  }

  /** Makes a root authority with a new key. */
  static async create(): Promise<CertificateAuthority> {
    return new CertificateAuthority(await signAuthority())
  }

  /** An authority whose certificates are trusted by whoever trusts this one. */
  async intermediate(): Promise<CertificateAuthority> {
    return new CertificateAuthority(await signAuthority(this.#identity), this)
  }

  /** Makes a certificate with a new key, signed by this authority. It lasts for 30 days. */
  async issue({ names, expired = false, client = false }: CertificateOptions): Promise<Certificate> {
    const commonName = Array.isArray(names) ? names[0] : undefined
    if (!commonName) throw new TypeError("A certificate needs at least one name, as in { names: ['localhost'] }")
    const x509 = await loadX509()
    const extensions = [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage[client ? 'clientAuth' : 'serverAuth']]),
      new x509.SubjectAlternativeNameExtension(names.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }))),
    ]
    const identity = await sign(commonName, extensions, this.#identity, expired)
    return {
      key: KeyObject.from(identity.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString(),
      cert: pemOf(identity) + this.#chain,
      pin: pinOf(identity),
    }
  }
}

/** Loaded on first use: it is slow to load and needs a global polyfill, and most tests have no TLS. */
async function loadX509() {
  await import('reflect-metadata')
  return import('@peculiar/x509')
}

async function signAuthority(issuer?: Identity): Promise<Identity> {
  const x509 = await loadX509()
  const extensions = [
    new x509.BasicConstraintsExtension(true, undefined, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
  ]
  // Chains are built by name, so no two authorities may share one.
  return sign(`Test authority ${randomUUID()}`, extensions, issuer, false)
}

async function sign(name: string, extensions: Extension[], issuer: Identity | undefined, expired: boolean) {
  const x509 = await loadX509()
  const { publicKey, privateKey } = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
  const subject = [{ CN: [name] }]
  const certificate = await x509.X509CertificateGenerator.create({
    subject,
    issuer: issuer?.certificate.subjectName ?? subject,
    notBefore: new Date(Date.now() - 2 * DAY),
    notAfter: new Date(Date.now() + (expired ? -DAY : 30 * DAY)),
    publicKey,
    signingKey: issuer?.privateKey ?? privateKey,
    signingAlgorithm: ALGORITHM,
    extensions: [
      ...extensions,
      await x509.SubjectKeyIdentifierExtension.create(publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(issuer?.certificate.publicKey ?? publicKey),
    ],
  })
  return { certificate, privateKey }
}

function pemOf({ certificate }: Identity): string {
  return `${certificate.toString('pem')}\n`
}

function pinOf({ certificate }: Identity): string {
  return `sha256/${createHash('sha256').update(new Uint8Array(certificate.publicKey.rawData)).digest('base64')}`
}

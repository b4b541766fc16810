import type { Fault } from '../fault.js'

export const CACHE: readonly Fault[] = [
  {
    rule: 'A header that is not ASCII goes through the cache and back to the server unchanged',
    guards: [
      {
        in: 'pool/undici-client',
        change: ["'latin1'", "'utf8'"],
        fails: ['cache/http-cache', 'a non-ASCII ETag'],
        only: 'http/1.1',
      },
      {
        in: 'core/headers',
        change: ['trimBlanks(text))', 'text.trim())'],
        fails: ['cache/http-cache', 'a non-ASCII ETag'],
      },
      {
        in: 'cache/entry-format',
        change: ["bytes.toString('utf8', JSON_AT)", "bytes.toString('latin1', JSON_AT)"],
        fails: ['cache/http-cache', 'a non-ASCII ETag'],
      },
    ],
  },
  {
    rule: "Two users of one client never see each other's response",
    guards: [
      {
        in: 'cache/query',
        change: ["isSecretHeader(name) ? 'credential' : 'none'", "'none'"],
        fails: ['cache/query', 'what another stored'],
      },
      {
        in: 'cache/query',
        change: ['const tagged = request.tag(Credentials)', 'const tagged = []'],
        fails: ['cache/query', 'differs in a tagged header'],
      },
      {
        in: 'cache/query',
        change: ['const identity = request.tag(ClientIdentity)', 'const identity = undefined'],
        fails: ['cache/query', 'differs in a client certificate'],
      },
      {
        in: 'cache/retrieval',
        change: [
          'const { owner, resource, request } = this.#query',
          "const { resource, request } = this.#query\n    const owner = ''",
        ],
        fails: ['cache/query', 'users who differ'],
      },
      {
        in: 'cache/description',
        change: ['!varyNames(response.headers).some((name) => credentialNames.includes(name))', 'true'],
        fails: ['cache/query', 'a public response is shared'],
      },
    ],
  },
  {
    rule: 'A compressed entry still decodes after a 304',
    guards: [
      {
        in: 'cache/description',
        change: [' && !OF_THE_BYTES.includes(name)', ''],
        fails: ['cache/http-cache', 'still decodes after a 304'],
      },
    ],
  },
  {
    rule: 'A kill, a torn journal, a full disk or a vanished file costs only the entry that it touched, and fails no call',
    guards: [
      {
        in: 'cache/http-cache',
        change: ['await this.#finishWith((store) => store.flush?.())', ''],
        fails: ['cache/http-cache', 'flush waits'],
      },
      {
        in: 'disk-lru/directory-lock',
        change: ['return this.#claim(isAlive)', 'return this.#claim(() => true)'],
        fails: ['cache/disk-store', 'survives a kill'],
      },
      {
        in: 'disk-lru/journal-format',
        change: ['plain.startsWith(header)', "plain.startsWith(header) && plain.endsWith('\\n')"],
        fails: ['cache/disk-store', 'a torn journal'],
      },
      { in: 'cache/storage', change: ['.catch(this.report)', ''], fails: ['cache/disk-store', 'a full disk'] },
      {
        in: 'cache/recording',
        change: ['this.#storage.report(error)\n      this.abort()', 'throw error'],
        fails: ['cache/disk-store', 'a full disk'],
      },
      {
        in: 'disk-lru/disk-lru-cache',
        change: ['if (!isMissing(error)) throw error', 'throw error'],
        fails: ['cache/disk-store', 'vanished files'],
      },
      {
        in: 'cache/exchange',
        change: ['validated ?? this.accept(await chain.proceed(request))', 'validated ?? response'],
        fails: ['cache/disk-store', 'vanishes during its validation'],
      },
    ],
  },
]

type Argument = string | Buffer

/** The part of the `redis` package's client that the store uses. */
export interface RedisClient {
  readonly isReady: boolean
  sendCommand(args: Argument[], options: { typeMapping: object }): Promise<unknown>
  on(event: 'error', listener: (error: unknown) => void): unknown
  on(event: 'ready', listener: () => void): unknown
  off(event: 'error', listener: (error: unknown) => void): unknown
  off(event: 'ready', listener: () => void): unknown
}

// 36 is "$", which starts a bulk string in Redis's protocol. Those are to come back as bytes.
const AS_BYTES = { typeMapping: { 36: Buffer } }

/** Sends commands with a bounded wait, and none at all while Redis is known to be away or stuck. */
export class Connection {
  readonly #client: RedisClient
  readonly #timeout: number
  readonly #onRecover: () => void
  #overdueCount = 0

  constructor(client: RedisClient, timeout: number, onRecover: () => void) {
    this.#client = client
    this.#timeout = timeout
    this.#onRecover = onRecover
  }

  get isUsable(): boolean {
    return this.#client.isReady && this.#overdueCount === 0
  }

  send<Reply>(...args: Argument[]): Promise<Reply> {
    if (!this.isUsable) {
      const state = this.#client.isReady ? 'has yet to answer an earlier command' : 'is not connected'
      return Promise.reject(failure('REDIS_UNAVAILABLE', `Redis ${state}`))
    }
    return new Promise((resolve, reject) => {
      let state: 'waiting' | 'overdue' | 'answered' = 'waiting'
      const giveUp = () => {
        if (state !== 'waiting') return
        state = 'overdue'
        this.#overdueCount++
        reject(failure('REDIS_TIMEOUT', `Redis did not answer in ${this.#timeout} ms. Raise timeout to wait longer`))
      }
      const reply = this.#client.sendCommand(args, AS_BYTES) as Promise<Reply>
      // After one more look at the sockets, in case it was this process that was busy.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeout)
      reply.then(resolve, reject).then(() => {
        clearTimeout(timer)
        if (state === 'overdue' && --this.#overdueCount === 0) this.#onRecover()
        state = 'answered'
      })
    })
  }
}

function failure(code: string, message: string): Error {
  return Object.assign(new Error(message), { code })
}

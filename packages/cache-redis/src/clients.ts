export type Argument = string | Buffer

interface Events {
  on(event: 'error', listener: (error: unknown) => void): unknown
  on(event: 'ready', listener: () => void): unknown
  off(event: 'error', listener: (error: unknown) => void): unknown
  off(event: 'ready', listener: () => void): unknown
}

/** What the store uses of a client from `createClient()` of the `redis` package. */
export interface RedisClient extends Events {
  readonly isReady: boolean
  sendCommand(args: Argument[], options: { typeMapping: object }): Promise<unknown>
}

/** What the store uses of a client from `createSentinel()` of the `redis` package. */
export interface RedisSentinel extends Events {
  readonly isOpen: boolean
  getMasterNode(): { host: string; port: number } | undefined
  sendCommand(isReadonly: boolean, args: Argument[], options: { typeMapping: object }): Promise<unknown>
}

/** What the store uses of a client from `createCluster()` of the `redis` package. */
export interface RedisCluster extends Events {
  readonly isOpen: boolean
  readonly slots: readonly ({ readonly master: ClusterNode } | undefined)[]
  nodeClient(node: ClusterNode): NodeClient | Promise<NodeClient>
  sendCommand(
    key: string,
    isReadonly: boolean,
    args: Argument[],
    options: { typeMapping: object; abortSignal?: AbortSignal },
  ): Promise<unknown>
}

export interface ClusterNode {
  readonly address: string
  readonly client?: { readonly isReady: boolean }
  readonly connectPromise?: unknown
}

type NodeClient = Pick<RedisClient, 'sendCommand'>

export type AnyClient = RedisClient | RedisCluster | RedisSentinel

// 36 is "$", which starts a bulk string in Redis's protocol. Those are to come back as bytes.
export const AS_BYTES = { typeMapping: { 36: Buffer } }

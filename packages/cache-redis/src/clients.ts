export type Argument = string | Buffer

interface Events {
  /** The store listens for errors, so that a lost connection does not end the process. */
  on(event: 'error', listener: (error: unknown) => void): unknown
  /** The store listens for a new connection, to send the invalidations that it could not. */
  on(event: 'ready', listener: () => void): unknown
  /** The store stops listening when it is closed. */
  off(event: 'error', listener: (error: unknown) => void): unknown
  /** The store stops listening when it is closed. */
  off(event: 'ready', listener: () => void): unknown
}

/** What the store uses of a client from `createClient()` of the `redis` package. */
export interface RedisClient extends Events {
  /** Whether the client is connected and can take a command. */
  readonly isReady: boolean
  /** Sends one command, and gives its reply. */
  sendCommand(args: Argument[], options: { typeMapping: object }): Promise<unknown>
}

/** What the store uses of a client from `createSentinel()` of the `redis` package. */
export interface RedisSentinel extends Events {
  /** Whether `connect()` has been called, and the client has not been closed since. */
  readonly isOpen: boolean
  /** The server that takes writes now, if one is known. */
  getMasterNode(): { host: string; port: number } | undefined
  /** Sends one command, and gives its reply. */
  sendCommand(isReadonly: boolean, args: Argument[], options: { typeMapping: object }): Promise<unknown>
}

/** What the store uses of a client from `createCluster()` of the `redis` package. */
export interface RedisCluster extends Events {
  /** Whether `connect()` has been called, and the client has not been closed since. */
  readonly isOpen: boolean
  /** The node that serves each hash slot. */
  readonly slots: readonly ({ readonly master: ClusterNode } | undefined)[]
  /** The client of one node, for commands that every node must get. */
  nodeClient(node: ClusterNode): NodeClient | Promise<NodeClient>
  /** Sends one command to the node that serves `key`. */
  sendCommand(
    key: string,
    isReadonly: boolean,
    args: Argument[],
    options: { typeMapping: object; abortSignal?: AbortSignal },
  ): Promise<unknown>
}

export interface ClusterNode {
  /** The node's host and port. */
  readonly address: string
  /** Its connection, once there is one. */
  readonly client?: { readonly isReady: boolean }
  /** Set while it is connecting. */
  readonly connectPromise?: unknown
}

type NodeClient = Pick<RedisClient, 'sendCommand'>

export type AnyClient = RedisClient | RedisCluster | RedisSentinel

// 36 is "$", which starts a bulk string in Redis's protocol. Those are to come back as bytes.
export const AS_BYTES = { typeMapping: { 36: Buffer } }

import { LinkedList } from '@wirecall/core/internal'
import type { Link } from './dial/link.js'
import { ConnectionGroup, PooledConnection } from './pooled-connection.js'
import { Alarm } from './wire/alarm.js'

/** The pool's books: which connections exist, whom they serve, and which are idle and due to go. */
export class ConnectionSet {
  readonly all = new Set<PooledConnection>()
  /** The longest idle first. */
  readonly idle = new LinkedList<PooledConnection>()
  readonly #groups = new Map<string, Map<string, ConnectionGroup>>()
  readonly #maxIdle: number
  readonly #idleTimeout: number
  readonly #alarm = new Alarm(() => this.#evictExpired())
  #isAlarmSet = false

  constructor(maxIdle: number, idleTimeout: number) {
    this.#maxIdle = maxIdle
    this.#idleTimeout = idleTimeout
  }

  findGroup(settingsKey: string, key: string): ConnectionGroup | undefined {
    return this.#groups.get(settingsKey)?.get(key)
  }

  /** Finds or makes a group, which is kept until the matching `leaveGroup`. */
  joinGroup(settingsKey: string, key: string): ConnectionGroup {
    const groups = this.#groups.get(settingsKey) ?? new Map<string, ConnectionGroup>()
    const group = groups.get(key) ?? new ConnectionGroup(settingsKey, key)
    this.#groups.set(settingsKey, groups.set(key, group))
    group.users++
    return group
  }

  leaveGroup(group: ConnectionGroup): void {
    if (--group.users > 0) return
    const groups = this.#groups.get(group.settingsKey)
    groups?.delete(group.key)
    if (groups?.size === 0) this.#groups.delete(group.settingsKey)
  }

  add(link: Link, group: ConnectionGroup): PooledConnection {
    const connection = new PooledConnection(link, group)
    this.all.add(connection)
    group.users++
    group.isHttp1 = !connection.isMultiplexed
    if (connection.isMultiplexed) group.multiplexed.push(connection)
    link.socket.once('close', () => this.#forget(connection))
    return connection
  }

  /** Lets another host's group use an HTTP/2 connection. */
  share(connection: PooledConnection, group: ConnectionGroup): void {
    if (connection.groups.includes(group)) return
    connection.groups.push(group)
    group.multiplexed.push(connection)
    group.users++
  }

  checkOut(connection: PooledConnection): void {
    connection.hasBeenUsed = true
    connection.exchanges++
    connection.idleEntry?.remove()
  }

  checkIn(connection: PooledConnection): void {
    if (--connection.exchanges > 0) return
    if (!connection.hasRoom || !this.all.has(connection)) {
      this.close(connection)
      return
    }
    connection.link.socket.unref()
    connection.idleSince = performance.now()
    connection.idleEntry = this.idle.add(connection)
    if (!connection.isMultiplexed) connection.groups[0]?.idle.push(connection)
    if (this.idle.size > this.#maxIdle) this.close(this.idle.first as PooledConnection)
    if (!this.#isAlarmSet) this.#evictExpired()
  }

  close(connection: PooledConnection): void {
    this.#forget(connection)
    connection.link.codec.close()
  }

  #forget(connection: PooledConnection): void {
    if (!this.all.delete(connection)) return
    connection.idleEntry?.remove()
    for (const group of connection.groups) {
      group.remove(connection)
      this.leaveGroup(group)
    }
    if (this.all.size > 0) return
    this.#alarm.clear()
    this.#isAlarmSet = false
  }

  #evictExpired(): void {
    this.#isAlarmSet = false
    for (let connection = this.idle.first; connection; connection = this.idle.first) {
      const left = connection.idleSince + this.#idleTimeout - performance.now()
      if (left > 0) {
        this.#alarm.set(left)
        this.#isAlarmSet = true
        return
      }
      this.close(connection)
    }
  }
}

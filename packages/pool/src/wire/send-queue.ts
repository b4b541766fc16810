import type { Socket } from 'node:net'
import { realNow } from '@wirecall/core/internal'

/** Deno would ask the user for leave to read the file. */
export const CAN_SEE_SEND_QUEUE = process.platform === 'linux' && !process.versions.deno

// A row starts: number, local address:port, remote address:port, state, bytes to send:bytes to read. All is in hex.
const ROW = /^ *\d+: \w+:(\w+) \w+:(\w+) \w+ (?!0+:)(\w+):/gm

const tables = new Map<string, { readonly readAt: number; readonly queues: Promise<Map<string, number>> }>()

/**
 * How many bytes the system has taken from `socket` and the peer has not. Node has no call for this, but Linux lists
 * it for every connection. One reading of that list serves all who ask within `maxAge` milliseconds. 0 if unknown.
 */
export async function sendQueueOf(socket: Socket, maxAge: number): Promise<number> {
  // Asked through a throwaway view, since a socket remembers the answer, and `wasReset` needs a fresh one.
  const { localPort, remotePort, remoteFamily }: Socket = Object.create(socket)
  if (!remotePort) return 0
  const path = remoteFamily === 'IPv6' ? '/proc/net/tcp6' : '/proc/net/tcp'
  let table = tables.get(path)
  if (!table || realNow() - table.readAt > maxAge) {
    table = { readAt: realNow(), queues: readQueues(path) }
    tables.set(path, table)
  }
  return (await table.queues).get(`${localPort} ${remotePort}`) ?? 0
}

async function readQueues(path: string): Promise<Map<string, number>> {
  const queues = new Map<string, number>()
  const text = await process
    .getBuiltinModule('fs/promises')
    .readFile(path, 'latin1')
    .catch(() => '')
  for (const row of text.matchAll(ROW)) {
    const [localPort, remotePort, bytes = 0] = row.slice(1).map((hex) => Number.parseInt(hex, 16))
    const key = `${localPort} ${remotePort}`
    queues.set(key, (queues.get(key) ?? 0) + bytes)
  }
  return queues
}

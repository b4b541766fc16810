import type { Socket } from 'node:net'

/** Whether a TCP connection has been reset. After that, unlike after a close, the system no longer knows its peer. */
export function wasReset(socket: Socket): boolean {
  // Asked through a throwaway view, since a socket remembers the first answer.
  const view: Socket = Object.create(socket)
  return view.localAddress !== undefined && view.remoteAddress === undefined
}

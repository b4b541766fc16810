import type { Socket } from 'node:net'
import type { Cancellation } from '@wirecall/core'
import { Failure } from './failure.js'

/** Waits for `event`. The error listener stays for good, so that a socket between owners cannot crash the process. */
export function whenReady(socket: Socket, event: string, cancellation: Cancellation): Promise<void> {
  return whileOpen(socket, new Promise((resolve) => socket.once(event, resolve)), cancellation)
}

/** Settles as `work` does, unless the socket ends or the cancellation fires first. Any failure destroys the socket. */
export async function whileOpen<T>(socket: Socket, work: Promise<T>, cancellation: Cancellation): Promise<T> {
  let onEnd: ((error?: unknown) => void) | undefined
  const ended = new Promise<never>((_resolve, reject) => {
    onEnd = (error) =>
      reject(error instanceof Error ? error : new Failure('the other side hung up', { code: 'CONNECTION_CLOSED' }))
  })
  const listener = onEnd as (error?: unknown) => void
  if (!socket.listeners('error').includes(ignore)) socket.on('error', ignore)
  socket.on('error', listener).on('close', listener)
  if (socket.destroyed) listener(socket.errored)
  try {
    return await cancellation.race(Promise.race([work, ended]))
  } catch (error) {
    socket.destroy()
    throw error
  } finally {
    socket.off('error', listener).off('close', listener)
  }
}

function ignore(): void {}

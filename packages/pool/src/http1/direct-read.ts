import type { Duplex } from 'node:stream'

/**
 * Gives a function that offers a packet to the reader of `socket` at once, and says whether it was taken. The way through
 * the stream's buffer costs two ticks, which is a twentieth of a small call. The reader must read all that it is given.
 */
export function directRead(socket: Duplex): (packet: Buffer) => boolean {
  const { read } = socket
  let atHand: Buffer | undefined
  socket.read = (size) => {
    const packet = atHand
    atHand = undefined
    return packet ?? read.call(socket, size)
  }
  return (packet) => {
    if (packet.length === 0 || socket.readableLength > 0 || socket.destroyed) return false
    atHand = packet
    socket.emit('readable')
    const wasTaken = atHand === undefined
    atHand = undefined
    return wasTaken
  }
}

import { MockServer } from '@wirecall/mock-server'

// In a process of its own, so that its resets can arrive while the client is in the middle of a turn.
const server = await MockServer.start({ protocol: 'h2', record: false })
server.handle(({ sequence }) => ({
  body: 'x'.repeat(sequence % 51 ? 50 : 200_000),
  fault: sequence === 150 ? 'drop-after-response' : undefined,
}))
process.send({ url: server.url('/'), ca: server.ca })
process.on('disconnect', () => server.close())

import { createHash, randomBytes, randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import multipart from '@fastify/multipart'
import Fastify from 'fastify'
import { CertificateAuthority } from 'wirecall/mock-server'

/** Added to each answer, so that the waterfall looks as it would across a network. */
const LATENCY = 15
const PIECE = 256 * 1024

/** A small issue tracker on 127.0.0.1, over TLS with a certificate made for this run. */
export async function startTrackerServer() {
  const authority = await CertificateAuthority.create()
  const { cert, key } = await authority.issue({ names: ['127.0.0.1'] })
  const app = Fastify({ https: { cert, key }, forceCloseConnections: true })
  await app.register(multipart, { limits: { fileSize: 64 * 1024 * 1024 } })

  const account = { user: 'demo', password: randomUUID() }
  const issues = ['Search is slow', 'Dark mode'].map((title, index) => ({ id: index + 1, title }))
  const tokens = new Set<string>()
  let attachment: Buffer = Buffer.alloc(0)
  const backup = randomBytes(8 * 1024 * 1024)
  let statsRequests = 0

  app.addHook('onRequest', async (request, reply) => {
    await sleep(LATENCY)
    if (request.url === '/login' || tokens.has(request.headers.authorization ?? '')) return
    return reply.code(401).header('www-authenticate', 'Bearer error="invalid_token"').send()
  })

  app.post<{ Body: typeof account }>('/login', async ({ body }, reply) => {
    if (body.password !== account.password) return reply.code(403).send()
    const accessToken = randomUUID()
    tokens.add(`Bearer ${accessToken}`)
    return { accessToken }
  })

  app.get<{ Querystring: { limit?: string; page?: string } }>('/issues', async ({ query }, reply) => {
    const [limit, page] = [Number(query.limit ?? 100), Number(query.page ?? 1)]
    if (page * limit < issues.length) reply.header('link', `<?limit=${limit}&page=${page + 1}>; rel="next"`)
    return issues.slice((page - 1) * limit, page * limit)
  })

  app.post<{ Body: { title: string } }>('/issues', async ({ body }, reply) => {
    issues.push({ id: issues.length + 1, title: body.title })
    return reply.code(201).send(issues.at(-1))
  })

  app.get<{ Params: { id: string } }>('/issues/:id', async ({ params }, reply) => {
    return issues[Number(params.id) - 1] ?? reply.code(404).send({ message: `There is no issue ${params.id}` })
  })

  app.post('/issues/:id/attachment', async (request) => {
    const pieces: Buffer[] = []
    for await (const piece of (await request.file())?.file ?? []) {
      pieces.push(piece)
      await sleep(1)
    }
    attachment = Buffer.concat(pieces)
    return { size: attachment.length }
  })

  app.get('/issues/:id/attachment', async (_request, reply) => {
    reply.header('content-length', attachment.length).header('cache-control', 'no-store')
    return reply.send(paced(piecesOf(attachment), 5))
  })

  // Whoever asks for the whole backup loses the connection part of the way through.
  app.get('/backup', async ({ headers, socket }, reply) => {
    const start = headers['if-range'] === '"b1"' ? Number(/^bytes=(\d+)-$/.exec(headers.range ?? '')?.[1] ?? 0) : 0
    const size = backup.length
    reply.header('etag', '"b1"').header('content-length', size - start)
    if (start > 0) {
      reply.code(206).header('content-range', `bytes ${start}-${size - 1}/${size}`)
      return reply.send(paced(piecesOf(backup.subarray(start)), 15))
    }
    const beforeTheCut = paced(piecesOf(backup.subarray(0, size * 0.375)), 15)
    return reply.send(beforeTheCut.on('end', () => socket.destroySoon()))
  })

  app.get('/labels', async ({ headers }, reply) => {
    reply.header('cache-control', 'max-age=600').header('etag', '"v1"')
    return headers['if-none-match'] === '"v1"' ? reply.code(304).send() : ['bug', 'feature']
  })

  app.get('/stats', async (_request, reply) =>
    ++statsRequests % 3 === 0 ? { open: issues.length } : reply.code(503).send(),
  )

  app.get('/events', async (_request, reply) => {
    const events = Array.from({ length: 1000 }, (_, i) => `data: ${JSON.stringify(issues[i % issues.length])}\n\n`)
    return reply.type('text/event-stream').send(paced(events, 30))
  })

  app.get('/report', async (_request, reply) => {
    return reply.type('text/csv').send(['id,title', ...issues.map(({ id, title }) => `${id},${title}`)].join('\r\n'))
  })

  const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 })
  const backupSha256 = createHash('sha256').update(backup).digest('hex')
  return {
    baseUrl,
    ca: authority.cert,
    account,
    backupSha256,
    expireTokens: () => tokens.clear(),
    close: () => app.close(),
  }
}

function piecesOf(bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / PIECE) }, (_, i) => bytes.subarray(i * PIECE, (i + 1) * PIECE))
}

function paced(pieces: readonly (string | Buffer)[], interval: number): Readable {
  async function* each() {
    for (const piece of pieces) {
      yield piece
      await sleep(interval)
    }
  }
  return Readable.from(each())
}

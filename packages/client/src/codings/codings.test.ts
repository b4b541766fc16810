import zlib from 'node:zlib'
import { failureOf, PROTOCOLS, testOver, textOf } from '@wirecall/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'

const encoded = (coding, body) => ({ headers: { 'content-encoding': coding }, body })
const frame = (text, checksum = 0) =>
  zlib.zstdCompressSync(text, { params: { [zlib.constants.ZSTD_c_checksumFlag]: checksum } })
const SKIPPABLE = Buffer.from('532a4d1803000000010203', 'hex')

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  describe.runIf(zlib.zstdCompressSync)('zstd', () => {
    test('every frame of one packet is decoded', async ({ server, client }) => {
      server.enqueue(encoded('zstd', Buffer.concat([frame('one,'), SKIPPABLE, frame('two,', 1), frame('three')])))

      expect(await textOf(client, server.url())).toBe('one,two,three')
      expect(server.requests[0].headers['accept-encoding']).toContain('zstd')
    })

    test('frames read the same wherever the packets fall, and a cut one is an error', async ({ server, client }) => {
      const text = fc.oneof(
        fc.string(),
        fc.nat(300_000).map((length) => 'x'.repeat(length)),
      )
      const property = fc.asyncProperty(fc.array(text, { minLength: 1 }), fc.nat(), async (texts, place) => {
        const frames = texts.map((one, index) => frame(one, index % 2))
        const bytes = Buffer.concat(frames)
        const at = place % bytes.length
        const cut = bytes.subarray(0, -1 - (place % (frames.at(-1).length - 1)))
        server.enqueue(encoded('zstd', [bytes.subarray(0, at), bytes.subarray(at)]), encoded('zstd', cut))

        expect((await textOf(client, server.url())) === texts.join('')).toBe(true)
        expect(await failureOf(textOf(client, server.url()))).toMatchObject({ code: 'DECOMPRESSION_FAILED' })
      })
      await fc.assert(property, { seed: 13, numRuns: 25 })
    })

    test('bytes that are no frame are an error', async ({ server, client }) => {
      server.enqueue(encoded('zstd', Buffer.concat([frame('one'), Buffer.from('and more')])))
      expect(await failureOf(textOf(client, server.url()))).toMatchObject({ code: 'DECOMPRESSION_FAILED' })
    })
  })

  test.for([
    ['deflate', zlib.deflateSync],
    ['br', zlib.brotliCompressSync],
  ])('a second %s stream is an error, and a line break is not', async ([coding, compress], { server, client }) => {
    const twice = [compress('one,'), compress('two, and more')]
    server.enqueue(encoded(coding, Buffer.concat(twice)), encoded(coding, twice))
    server.enqueue(encoded(coding, Buffer.concat([compress('one'), Buffer.from('\r\n')])))

    expect(await failureOf(textOf(client, server.url()))).toMatchObject({ code: 'DECOMPRESSION_FAILED' })
    expect(await failureOf(textOf(client, server.url()))).toMatchObject({ code: 'DECOMPRESSION_FAILED' })
    expect(await textOf(client, server.url())).toBe('one')
  })
})

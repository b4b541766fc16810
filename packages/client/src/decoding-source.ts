import type { Transform } from 'node:stream'
import { type BodySource, type HttpRequest, NetworkError } from '@wirecall/core'
import type { Coding } from './codings.js'

const CHUNK_SIZE = 64 * 1024

/** Decompresses `source` only as fast as it is read, so a small body that expands without end takes no more memory. */
export function decodingSource(source: BodySource, coding: Coding, request: HttpRequest): BodySource {
  let decoder: Transform | undefined
  let state: 'hungry' | 'working' | 'ended' | 'closed' = 'hungry'
  let failure: Error | undefined
  let wake = () => {}

  function start(first: Uint8Array): Transform {
    return coding
      .createStream(first, { chunkSize: CHUNK_SIZE })
      .on('readable', () => wake())
      .on('end', () => {
        state = 'ended'
        wake()
      })
      .on('error', (cause) => {
        const problem = `the ${coding.name} body is cut short or damaged: ${cause.message}`
        failure = new NetworkError(problem, { code: 'DECOMPRESSION_FAILED', request, phase: 'reading', cause })
        wake()
      })
  }

  function feed(input: Uint8Array | undefined): void {
    if (state !== 'hungry') return
    state = input || decoder ? 'working' : 'ended'
    if (!input) {
      decoder?.end()
      return
    }
    decoder ??= start(input)
    decoder.write(input, () => {
      if (state === 'working') state = 'hungry'
      wake()
    })
  }

  function close(): void {
    state = 'closed'
    decoder?.destroy()
    source.close()
    wake()
  }

  async function read(): Promise<Uint8Array | undefined> {
    for (;;) {
      if (failure) throw failure
      if (state === 'closed') return undefined
      const chunk: Uint8Array | null | undefined = decoder?.read()
      if (chunk) return chunk
      if (state === 'hungry') feed(await source.read())
      else if (state === 'working') {
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      } else {
        // The source must see its own end, to keep its connection and to be cached. What trails the stream is dropped.
        if (await source.read()) close()
        return undefined
      }
    }
  }

  return {
    read: () =>
      read().catch((error: Error) => {
        failure = error
        close()
        throw error
      }),
    close,
  }
}

import { type BodyObserver, type Cancellation, type HttpRequest, observeSource, UsageError } from '@wirecall/core'
import { ByteCollector, progressObserver, toWebStream } from '@wirecall/core/internal'

/** A browser may keep a `Blob` outside the page's memory, but each is too costly for a small chunk. */
const BLOB_PART = 256 * 1024

/** A request's body on its way into fetch. */
export class FetchUpload {
  readonly #request: HttpRequest
  readonly #cancellation: Cancellation
  #progress: BodyObserver | undefined
  #failure: { error: unknown } | undefined

  constructor(request: HttpRequest, cancellation: Cancellation) {
    const { body, onUploadProgress } = request
    this.#request = request
    this.#cancellation = cancellation
    this.#progress = body && onUploadProgress && progressObserver(onUploadProgress, body.contentLength)
  }

  async prepare(): Promise<{ body?: RequestInit['body']; duplex?: 'half' }> {
    const request = this.#request
    const { body } = request
    if (!body) return {}
    if (body.content) {
      this.#progress?.onChunk?.(body.content)
      return { body: body.content as Uint8Array<ArrayBuffer> }
    }

    this.#cancellation.phase = 'sending'
    const length = body.contentLength
    const source = observeSource(body.open(), {
      onChunk: (chunk) => this.#progress?.onChunk?.(chunk),
      onEnd: (end) => {
        stopListening()
        if (end.state === 'failed') this.#failure = end
      },
    })
    let stopListening = () => {}
    stopListening = this.#cancellation.onCancel(source.close)
    if (length === undefined && sendsStreams()) return { body: toWebStream(source), duplex: 'half' }

    // A Blob can be sent by every browser and on every protocol, with its length, and again after a redirect.
    const parts: Blob[] = []
    let pending = new ByteCollector()
    let size = 0
    for (let chunk = await source.read(); chunk; chunk = await source.read()) {
      size += chunk.length
      if (size > (length ?? size)) break
      pending.add(chunk)
      if (pending.size < BLOB_PART) continue
      parts.push(new Blob([pending.bytes()]))
      pending = new ByteCollector()
    }
    source.close()
    this.#cancellation.throwIfCanceled()
    if (size === (length ?? size)) return { body: new Blob([...parts, pending.bytes()]) }
    throw new UsageError(`the request body is not the ${length} bytes long that its contentLength says`, { request })
  }

  /** Fetch reports a failed source as a failed network. The caller should get the source's own error. */
  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error
  }

  /** Fetch says nothing of an upload, so the response is the first sign that it is done. */
  finish(): void {
    this.#progress?.onEnd?.({ state: 'complete' })
    this.#progress = undefined
  }
}

/** A browser that cannot stream a request takes the stream for text, and sends "[object ReadableStream]". */
function sendsStreams(): boolean {
  try {
    const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' } as const
    return !new Request('data:,', init).headers.has('content-type')
  } catch {
    return false
  }
}

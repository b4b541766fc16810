import { type BodySource, type Chain, type HttpResponse, type Interceptor, ResponseBody } from '@wirecall/core'
import { isEndless } from '@wirecall/core/internal'
import type { Dispatcher, Slot } from '@wirecall/dispatcher'
import { releaseIfUnread, stopWatching } from './unread-watch.js'
import type { Workload } from './workload.js'

/** How long a body keeps its slot when nobody has begun to read it, and when its reader has paused. */
const UNREAD_GRACE = 20
const PAUSED_GRACE = 500

/** Waits for the dispatcher's leave, and holds the slot for as long as the body is being transferred. */
export function takeSlot(dispatcher: Dispatcher, workload: Workload): Interceptor {
  function proceed(chain: Chain, slot: Slot): Promise<HttpResponse> {
    let isHeld = true
    const release = () => {
      if (!isHeld) return
      isHeld = false
      slot.release()
      workload.remove()
    }
    workload.add()
    return chain.proceed(chain.request).then(
      (response) => holdUntilRead(response, release),
      (error: unknown) => {
        release()
        throw error
      },
    )
  }

  return (chain) => {
    const slot = dispatcher.acquire(chain)
    return slot instanceof Promise ? slot.then(proceed.bind(undefined, chain)) : proceed(chain, slot)
  }
}

function holdUntilRead(response: HttpResponse, release: () => void): HttpResponse {
  const { body } = response
  if (body.buffered || body.isUsed || isEndless(body.contentType)) {
    release()
    return response
  }
  return response.with({ body: new ResponseBody(releasingSource(body.source(), release), body.context) })
}

function releasingSource(source: BodySource, release: () => void): BodySource {
  let isOver = false
  const end = () => {
    isOver = true
    stopWatching(release)
    release()
  }
  releaseIfUnread(release, UNREAD_GRACE)
  return {
    async read() {
      stopWatching(release)
      try {
        const chunk = await source.read()
        if (chunk && !isOver) releaseIfUnread(release, PAUSED_GRACE)
        else end()
        return chunk
      } catch (error) {
        end()
        throw error
      }
    },
    close() {
      source.close()
      end()
    },
  }
}

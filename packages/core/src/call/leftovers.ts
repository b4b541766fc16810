import type { ResponseBody } from '../body/response-body.js'
import type { HttpResponse } from '../message/response.js'
import { type Weak, weakly } from './weak.js'

/** The responses that a call's interceptors were given, so that one which they leave open is freed with the call. */
export class Leftovers {
  /** Weak, or a response that the caller drops unread could not be collected while its call lives. */
  #bodies: Weak<ResponseBody>[] | undefined

  readonly add = (response: HttpResponse): HttpResponse => {
    if (!response.body.buffered) {
      this.#bodies ??= []
      this.#bodies.push(weakly(response.body))
    }
    return response
  }

  /** One that somebody has begun to read is left to its reader. */
  close(): void {
    for (const reference of this.#bodies?.splice(0) ?? []) {
      const body = reference.deref()
      if (body?.isUsed === false) body.close()
    }
  }
}

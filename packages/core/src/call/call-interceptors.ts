import { Tag } from '../message/tag.js'
import type { Interceptor } from './interceptor.js'

/** Interceptors for one call, which run before the client's. */
export const CallInterceptors: Tag<readonly Interceptor[]> = /* @__PURE__ */ new Tag(
  Symbol.for('wirecall.interceptors'),
)

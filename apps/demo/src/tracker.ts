import { promise } from '@wirecall/adapter-promise'
import { NoAuth, tokenAuth } from '@wirecall/auth'
import { diskStore, HttpCache } from '@wirecall/cache'
import { HttpClient } from '@wirecall/client'
import { jsonConverter } from '@wirecall/converter-json'
import { multipartConverter } from '@wirecall/converter-multipart'
import { sse, streamConverter } from '@wirecall/converter-stream'
import { type EventListener, typed } from '@wirecall/core'
import { Dispatcher } from '@wirecall/dispatcher'
import { retry } from '@wirecall/retry'
import { bytes, defineService, get, post, ServiceFactory } from '@wirecall/service'
import { z } from 'zod'
import { csv, csvConverter } from './csv-converter.js'

const Issue = z.object({ id: z.number(), title: z.string() })

/** The API, declared once. A schema is checked at run time; `typed` is for the compiler alone. */
export const Tracker = defineService('Tracker', {
  logIn: post('login', {
    body: typed<{ user: string; password: string }>(),
    response: z.object({ accessToken: z.string() }),
    tags: [NoAuth.of(true)],
  }),
  listIssues: get('issues', { query: typed<{ limit?: number; page?: number }>(), response: z.array(Issue) }),
  getIssue: get('issues/{id}', { response: Issue, errors: { 404: typed<{ message: string }>() } }),
  createIssue: post('issues', { body: Issue.omit({ id: true }), response: Issue }),
  attach: post('issues/{id}/attachment', { multipart: typed<{ file: File }>(), response: typed<{ size: number }>() }),
  download: get('issues/{id}/attachment', { response: bytes() }),
  labels: get('labels', { response: z.array(z.string()) }),
  stats: get('stats', { response: z.object({ open: z.number() }) }),
  events: get('events', { response: sse(Issue) }),
  report: get('report', { response: csv(z.array(z.object({ id: z.coerce.number(), title: z.string() }))) }),
})

export interface TrackerOptions {
  readonly baseUrl: string
  readonly ca: string
  readonly account: { readonly user: string; readonly password: string }
  readonly cacheDirectory: string
  /** From an earlier session. Without one, the first call logs in. */
  readonly token?: string
  readonly eventListener?: EventListener
}

/** Composes the small packages into a client for the tracker. */
export function connectToTracker({ baseUrl, ca, account, cacheDirectory, token, eventListener }: TrackerOptions) {
  const cache = new HttpCache({ store: diskStore({ directory: cacheDirectory, maxSize: 10 * 1024 * 1024 }) })
  // The refresh may use the very client that it is a part of.
  const auth = tokenAuth({ token, refresh: (): Promise<{ accessToken: string }> => tracker.logIn({ body: account }) })
  const client = new HttpClient({
    dispatcher: new Dispatcher({ maxRequestsPerHost: 3 }),
    cache,
    // Outermost first: each try gets the current token.
    interceptors: [retry({ attempts: 3, baseDelay: 40 }), auth],
    timeouts: { call: 30_000 },
    tls: { ca },
    eventListener,
  })
  const services = new ServiceFactory({
    baseUrl,
    client,
    converters: [csvConverter, streamConverter(), multipartConverter(), jsonConverter()],
  })
  const tracker = services.create(Tracker, promise)

  async function close(): Promise<void> {
    client.dispatcher.cancelAll()
    await client.close()
    await cache.close()
  }
  return { tracker, services, client, auth, close }
}

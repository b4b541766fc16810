import {
  type CallAdapter,
  createApi,
  Dispatcher,
  defineService,
  type EventListener,
  get,
  HttpClient,
  type ReturnKind,
} from 'wirecall'
import { tokenAuth } from 'wirecall/auth'
import { diskStore, HttpCache } from 'wirecall/cache'
import { retry } from 'wirecall/retry'
import { z } from 'zod'
import { csv, csvConverter } from './csv-converter.js'
// Written from tracker.yaml by `pnpm --filter @wirecall/demo generate`.
import { createTracker } from './generated/index.js'

/** What the document leaves out is declared by hand. */
const Reports = defineService('Reports', {
  issues: get('report', { response: csv(z.array(z.object({ id: z.coerce.number(), title: z.string() }))) }),
})

export interface TrackerOptions {
  readonly baseUrl: string
  readonly ca: string
  readonly account: { readonly user: string; readonly password: string }
  readonly cacheDirectory: string
  /** From an earlier login. Without one, the first call logs in. */
  readonly token?: string
  readonly eventListener?: EventListener
}

/** Puts the generated client on an engine with a cache, retries and token refresh. */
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
  const tracker = createTracker({ baseUrl, client })
  const trackerWith = <Kind extends ReturnKind>(adapter: CallAdapter<Kind>) =>
    createTracker({ baseUrl, client, adapter })
  const reports = createApi(Reports, { baseUrl, client, converters: [csvConverter] })

  async function close(): Promise<void> {
    client.dispatcher.cancelAll()
    await client.close()
    await cache.close()
  }
  return { tracker, trackerWith, reports, client, auth, close }
}

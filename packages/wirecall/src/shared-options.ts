import { CLIENT_OPTIONS, HttpClient, type HttpClientOptions } from '@wirecall/client'
import { jsonConverter } from '@wirecall/converter-json'
import { multipartConverter } from '@wirecall/converter-multipart'
import { textConverter } from '@wirecall/converter-text'
import { type CallFactory, UsageError } from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'
import { SERVICE_OPTIONS, type ServiceOptions } from '@wirecall/service'

/** What both `createApi` and `request.with` take: the options of a service, and those of an `HttpClient`. */
export interface SharedOptions<Given extends string = never, Url extends string = string>
  extends Omit<ServiceOptions<Given, Url>, 'client'>,
    HttpClientOptions {
  /**
   * Sends the requests. Any options of an `HttpClient` that are given beside it apply to a copy of it.
   *
   * @default one client, whose connections and limits the whole process shares
   */
  readonly client?: CallFactory
}

// Shared, so that an API made for each incoming request still reuses connections.
let sharedClient: HttpClient | undefined

/** Adds the usual converters, and turns the client's options into a client. `own` is the one that `owner` reads itself. */
export function toServiceOptions(owner: string, options: SharedOptions<string>, own: string): ServiceOptions<string> {
  checkOptions(owner, options, [...SERVICE_OPTIONS, ...CLIENT_OPTIONS, own])
  const entries = Object.entries(options).filter(([name]) => name !== own)
  const ofClient = Object.fromEntries(entries.filter(([name]) => !SERVICE_OPTIONS.includes(name)))
  return {
    ...Object.fromEntries(entries.filter(([name]) => SERVICE_OPTIONS.includes(name))),
    client: chooseClient(options.client, ofClient),
    converters: [...(options.converters ?? []), textConverter(), multipartConverter(), jsonConverter()],
  }
}

function chooseClient(given: CallFactory | undefined, options: HttpClientOptions): CallFactory {
  if (!given) sharedClient ??= new HttpClient()
  const client = (given ?? sharedClient) as HttpClient
  const [name] = Object.entries(options).find(([, value]) => value !== undefined) ?? []
  if (name === undefined) return client
  if (typeof client.with === 'function') return client.with(options)
  throw new UsageError(`"${name}" is not an option of a service, and this client is not an HttpClient. Set it there`)
}

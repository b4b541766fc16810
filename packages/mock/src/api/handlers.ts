import type { DeclaredType, HeadersInit, HttpRequest, HttpResponse, StandardSchema } from '@wirecall/core'
import type { CallOptions, Endpoint, EndpointArguments } from '@wirecall/service'

/** A handler for any of a service's endpoints. Its helper functions need none, since they run as they are. */
export type MockHandlers<Service> = {
  readonly [Name in keyof Service as Service[Name] extends Endpoint<string, unknown> ? Name : never]?: MockHandler<
    Service[Name]
  >
}

/** Answers one endpoint: with the body of a success, with `reply(…)`, or with an `HttpResponse` that is sent as it is. */
export type MockHandler<Of> = (
  args: Arguments<Of>,
  context: MockContext<Of>,
) => Answer<DeclarationOf<Of>> | PromiseLike<Answer<DeclarationOf<Of>>>

/** A handler's second argument. Its members can be destructured. */
export interface MockContext<Of = Endpoint> {
  /** The request as it would be sent, after every interceptor. Its bytes are in `body.content`. */
  readonly request: HttpRequest
  /** Aborted when the call is canceled or times out. */
  readonly signal: AbortSignal
  /** An answer with its own status or headers. The body has the type that the endpoint declares for that status. */
  reply<Status extends number>(status: Status, ...rest: ReplyRest<BodyFor<DeclarationOf<Of>, Status>>): MockReply
  /** Keeps the caller waiting. A cancel or a timeout cuts it short, and fake timers drive it. */
  delay(milliseconds: number): Promise<void>
  /** Throws a `NetworkError` with this code, or with `ECONNRESET`. */
  fail(code?: string): never
}

/** What else a reply may have. */
export interface ReplyOptions {
  /** A `Content-Type` here wins over the converter's. */
  readonly headers?: HeadersInit
}

/** What `reply` gives, for a handler to return. */
export class MockReply {
  // Private, so that no body has the same shape.
  readonly #parts: ReplyParts

  constructor(parts: ReplyParts) {
    this.#parts = parts
  }

  /** The status, body and headers that it was made with. */
  get parts(): ReplyParts {
    return this.#parts
  }
}

export interface ReplyParts extends ReplyOptions {
  /** The status that `reply` was given. */
  readonly status: number
  /** The body that `reply` was given, before any converter writes it. */
  readonly body: unknown
}

type DeclarationOf<Of> = Of extends { readonly declaration: infer Declared } ? Declared : never

type Arguments<Of> =
  Of extends Endpoint<string, unknown> ? Omit<EndpointArguments<Of>, Exclude<keyof CallOptions, 'headers'>> : never

type Answer<Declared> = SuccessBody<Declared> | MockReply | HttpResponse

type SuccessBody<Declared> = Declared extends { response: infer Type }
  ? Sent<Type>
  : Declared extends { responses: infer Types }
    ? Sent<Types[keyof Types]>
    : Sent<DeclaredType<undefined>>

type ReplyRest<Body> = undefined extends Body
  ? [body?: Body, options?: ReplyOptions]
  : [body: Body, options?: ReplyOptions]

type Range<Status extends number> = `${Status}` extends `${infer Digit}${string}` ? `${Digit}XX` : never

type BodyFor<Declared, Status extends number> = number extends Status
  ? unknown
  : Range<Status> extends '2XX'
    ? Declared extends { responses: infer Types }
      ? MostSpecific<Types, Status>
      : SuccessBody<Declared> | (Status extends 204 | 205 ? undefined : never)
    : Declared extends { errors: infer Types }
      ? MostSpecific<Types, Status>
      : unknown

type MostSpecific<Types, Status extends number> = Status extends keyof Types
  ? Sent<Types[Status]>
  : `${Status}` extends keyof Types
    ? Sent<Types[`${Status}`]>
    : Range<Status> extends keyof Types
      ? Sent<Types[Range<Status>]>
      : 'default' extends keyof Types
        ? Sent<Types['default']>
        : unknown

/** What a server sends is the schema's input. An event stream has none, so its events are read off its output. */
type Sent<Type> =
  Type extends StandardSchema<infer Input, infer Output>
    ? [Input] extends [never]
      ? Output extends AsyncIterable<{ readonly event: string; readonly data: infer Data }>
        ? Iterable<SentEvent<Data>> | AsyncIterable<SentEvent<Data>>
        : never
      : // biome-ignore lint/suspicious/noConfusingVoidType: it lets a handler end without a return
        Input | (undefined extends Input ? void : never)
    : never

interface SentEvent<Data> {
  /** The event's data, as the schema of `sse()` takes it. */
  readonly data: Data
  /** The event's name. A client reads an event with none as `message`. */
  readonly event?: string
  /** What a client that reconnects sends back as `Last-Event-ID`. */
  readonly id?: string
  /** The milliseconds that a client should wait before it reconnects. */
  readonly retry?: number
}

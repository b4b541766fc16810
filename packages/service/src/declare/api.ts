import type {
  ApiResponse,
  Call,
  CallAdapter,
  CallbackOf,
  CallbackReturnKind,
  HttpRequestInit,
  Interceptor,
  Returned,
  ReturnKind,
  StandardSchema,
} from '@wirecall/core'
import type { HeaderValues, PathValue } from '../encode/values.js'

/** What any call may be given beside its declared arguments. */
export interface CallOptions extends Omit<HttpRequestInit, 'method' | 'headers' | 'body'> {
  /** Headers for this call. They replace the service's headers of the same name, and `null` leaves one out. */
  readonly headers?: HeaderValues
  /** Interceptors for this call alone. They run before the client's. */
  readonly interceptors?: readonly Interceptor[]
}

/** What methods return when no adapter is asked for. */
export interface CallKind extends ReturnKind {
  /** A call that has not yet run. */
  returns: Call<ApiResponse<this['body'], this['errors'], this['bodies']>>
}

/** What methods return to a service's helpers. */
export interface BodyKind extends ReturnKind {
  /** A promise of the body, which rejects for a status outside 2xx. */
  returns: Promise<this['body']>
}

/** What `paginate` and `isHttpError` learn from a method, whatever its adapter. */
export interface MethodTypes<Args, Body, Errors> {
  /** Carries the method's types for the compiler. It is never set. */
  readonly '~types'?: { readonly args: Args; readonly body: Body; readonly errors: Errors }
}

/** A base URL's type if it has placeholders, else `string`. */
export type BaseTemplate<Url> = Url extends `${string}{${string}` ? Url : string

/**
 * A service's methods, as an adapter of `Kind` shapes them. `Given` names the path values that have defaults, and
 * `Url` is a base URL with placeholders.
 */
export type Api<Service, Kind extends ReturnKind = CallKind, Given = never, Url = string> = {
  readonly [Name in keyof Service]: Service[Name] extends {
    method: string
    path: infer Path
    declaration: infer Declared
  }
    ? Method<
        Arguments<Path, Declared, Given, PathNames<Url>>,
        KindOf<Declared, Kind>,
        BodyOf<Declared>,
        ByStatus<Declared, 'errors'>,
        ByStatus<Declared, 'responses'>
      >
    : Service[Name]
}

/** What a method takes for this endpoint, as in `EndpointArguments<typeof Shop.order>`. */
export type EndpointArguments<Endpoint> = Endpoint extends { path: infer Path; declaration: infer Declared }
  ? Arguments<Path, Declared, never, never>
  : never

/** The endpoint's 2xx body: as the caller gets it, or with `'input'` as the server sends it. */
export type EndpointBody<Endpoint, Side extends Sides = 'output'> = Endpoint extends { declaration: infer Declared }
  ? BodyOf<Declared, Side>
  : never

/** The bodies of the endpoint's `errors`, by their keys. */
export type EndpointErrors<Endpoint, Side extends Sides = 'output'> = Endpoint extends { declaration: infer Declared }
  ? ByStatus<Declared, 'errors', Side>
  : never

// Much below is shaped for hovers: the result of a conditional type is shown spelled out, not by its alias.
type Method<Args, Kind extends ReturnKind, Body, Errors, Bodies> = Kind extends CallbackReturnKind
  ? CallbackMethod<Args, CallbackOf<Kind, Body, Errors, Bodies>, Returned<Kind, Body, Errors, Bodies>> &
      MethodTypes<Args, Body, Errors>
  : Nothing extends Args
    ? {
        (args?: Args): Returned<Kind, Body, Errors, Bodies>
        /** Carries the method's types for the compiler. It is never set. */
        readonly '~types'?: { args: Args; body: Body; errors: Errors }
      }
    : {
        (args: Args): Returned<Kind, Body, Errors, Bodies>
        /** Carries the method's types for the compiler. It is never set. */
        readonly '~types'?: { args: Args; body: Body; errors: Errors }
      }

type CallbackMethod<Args, Callback, Result> = Nothing extends Args
  ? { (callback: Callback): Result; (args: Args | undefined, callback: Callback): Result }
  : (args: Args, callback: Callback) => Result

type Nothing = Record<never, never>
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never
type Sides = 'input' | 'output'
type TypeOf<Schema, Side extends Sides> = NonNullable<(Schema & StandardSchema)['~standard']['types']>[Side]

type KindOf<Declared, Kind> = Declared extends { adapter: CallAdapter<infer Own> } ? Own : Kind
type BodyOf<Declared, Side extends Sides = 'output'> = Declared extends { response: infer Schema }
  ? TypeOf<Schema, Side>
  : Declared extends { responses: infer Schemas }
    ? { [Status in keyof Schemas]: TypeOf<Schemas[Status], Side> }[keyof Schemas]
    : undefined
type ByStatus<Declared, Key, Side extends Sides = 'output'> = Key extends keyof Declared
  ? { [Status in keyof Declared[Key]]: TypeOf<Declared[Key][Status], Side> }
  : unknown

type PathNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | PathNames<Rest> : never
// The first branch is the usual case of the second, and costs the compiler less.
type PathValues<Name extends string, Given, Declared> = [Given] extends [never]
  ? { [Key in Name]: Key extends keyof Declared ? Declared[Key] : PathValue }
  : Flat<
      { [Key in Exclude<Name, Given>]: Key extends keyof Declared ? Declared[Key] : PathValue } & {
        [Key in Name & Given]?: Key extends keyof Declared ? Declared[Key] : PathValue
      }
    >
type PathArgument<Name extends string, Given, Declared> = [Name] extends [never]
  ? unknown
  : [Name] extends [Given]
    ? { path?: PathValues<Name, Given, Declared> }
    : { path: PathValues<Name, Given, Declared> }

type Argument<Key extends string, Value> = undefined extends Value
  ? { [_ in Key]?: Value }
  : Key extends 'query' | 'headers' | 'cookies'
    ? Nothing extends Value
      ? { [_ in Key]?: Value }
      : { [_ in Key]: Value }
    : { [_ in Key]: Value }
type Slot<Declared, Key extends string> = Key extends keyof Declared
  ? Argument<Key, TypeOf<Declared[Key], 'input'>>
  : unknown

type RareSlots<Declared> = keyof Declared & ('headers' | 'cookies' | 'form' | 'multipart') extends never
  ? unknown
  : Slot<Declared, 'headers'> & Slot<Declared, 'cookies'> & Slot<Declared, 'form'> & Slot<Declared, 'multipart'>

type DeclaredArguments<Path, Declared, Given, InBase extends string> = PathArgument<
  PathNames<Path> | (Path extends `${string}://${string}` ? never : InBase),
  'url' extends keyof Declared ? InBase : Given,
  Declared extends { path: infer Schema } ? TypeOf<Schema, 'input'> : unknown
> &
  ('url' extends keyof Declared ? { url: string | URL } : unknown) &
  Slot<Declared, 'query'> &
  Slot<Declared, 'body'> &
  RareSlots<Declared>

type Arguments<Path, Declared, Given, InBase extends string> =
  DeclaredArguments<Path, Declared, Given, InBase> extends infer Args
    ? unknown extends Args
      ? CallOptions
      : Flat<Args> & ('headers' extends keyof Declared ? Omit<CallOptions, 'headers'> : CallOptions)
    : never

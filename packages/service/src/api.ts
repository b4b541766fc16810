import type {
  ApiResponse,
  Call,
  CallAdapter,
  CallbackOf,
  CallbackReturnKind,
  HttpRequestInit,
  Returned,
  ReturnKind,
  StandardSchema,
} from '@wirecall/core'
import type { Endpoint } from './declaration.js'
import type { HeaderValues, PathValue } from './values.js'

/** What any call may be given beside its declared arguments. */
export interface CallOptions extends Omit<HttpRequestInit, 'method' | 'headers' | 'body'> {
  readonly headers?: HeaderValues
}

/** What methods return when no adapter is asked for. */
export interface CallKind extends ReturnKind {
  returns: Call<ApiResponse<this['body'], this['errors']>>
}

/** What methods return to a service's helpers. */
export interface BodyKind extends ReturnKind {
  returns: Promise<this['body']>
}

/** A service's methods, as an adapter of `Kind` shapes them. `Given` names the path values that have defaults. */
export type Api<Service, Kind extends ReturnKind = CallKind, Given = never> = {
  readonly [Name in keyof Service]: Service[Name] extends Endpoint<infer Path, infer Declared>
    ? Method<Arguments<Path, Declared, Given>, KindOf<Declared, Kind>, BodyOf<Declared>, ErrorsOf<Declared>>
    : Service[Name]
}

// Much below is shaped for hovers: the result of a conditional type is shown spelled out, not by its alias.
type Method<Args, Kind extends ReturnKind, Body, Errors> = Kind extends CallbackReturnKind
  ? Nothing extends Args
    ? {
        (callback: CallbackOf<Kind, Body, Errors>): Returned<Kind, Body, Errors>
        (args: Args | undefined, callback: CallbackOf<Kind, Body, Errors>): Returned<Kind, Body, Errors>
      }
    : (args: Args, callback: CallbackOf<Kind, Body, Errors>) => Returned<Kind, Body, Errors>
  : Nothing extends Args
    ? (args?: Args) => Returned<Kind, Body, Errors>
    : (args: Args) => Returned<Kind, Body, Errors>

type Nothing = Record<never, never>
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never
type TypeOf<Schema, Side extends 'input' | 'output'> = NonNullable<
  (Schema & StandardSchema)['~standard']['types']
>[Side]

type KindOf<Declared, Kind> = Declared extends { adapter: CallAdapter<infer Own> } ? Own : Kind
type BodyOf<Declared> = Declared extends { response: infer Schema } ? TypeOf<Schema, 'output'> : undefined
type ErrorsOf<Declared> = Declared extends { errors: infer Errors }
  ? { [Status in keyof Errors]: TypeOf<Errors[Status], 'output'> }
  : unknown

type PathNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | PathNames<Rest> : never
type PathValues<Name extends string, Given, Declared> = Flat<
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
  : Key extends 'query' | 'headers'
    ? Nothing extends Value
      ? { [_ in Key]?: Value }
      : { [_ in Key]: Value }
    : { [_ in Key]: Value }
type Slot<Declared, Key extends string> = Key extends keyof Declared
  ? Argument<Key, TypeOf<Declared[Key], 'input'>>
  : unknown

type DeclaredArguments<Path, Declared, Given> = PathArgument<
  PathNames<Path>,
  Given,
  Declared extends { path: infer Schema } ? TypeOf<Schema, 'input'> : unknown
> &
  ('url' extends keyof Declared ? { url: string | URL } : unknown) &
  Slot<Declared, 'query'> &
  Slot<Declared, 'headers'> &
  Slot<Declared, 'body'> &
  Slot<Declared, 'form'> &
  Slot<Declared, 'multipart'>

type Arguments<Path, Declared, Given> =
  DeclaredArguments<Path, Declared, Given> extends infer Args
    ? unknown extends Args
      ? CallOptions
      : Flat<Args> & ('headers' extends keyof Declared ? Omit<CallOptions, 'headers'> : CallOptions)
    : never

import { ndjson, type ServerSentEvent, sse } from '@wirecall/converter-stream'
import type { ApiResponse, ApiResult } from '@wirecall/core'
import { defineService, get, type ServiceFactory, typed } from '@wirecall/service'
import { asyncScheduler, type Observable } from 'rxjs'
import { expectTypeOf } from 'vitest'
import { observable, observableResponse, observableResult } from './index.js'

const Items = defineService('Items', {
  list: get('items', { response: typed<string[]>(), errors: { 404: typed<string>() } }),
  ping: get('ping'),
  lines: get('lines', { response: ndjson(typed<number>()) }),
  events: get('events', { response: sse(typed<number>()) }),
})
declare const services: ServiceFactory

const api = services.create(Items, observable.on(asyncScheduler))
expectTypeOf(api.list()).toEqualTypeOf<Observable<string[]>>()
expectTypeOf(api.ping()).toEqualTypeOf<Observable<never>>()
expectTypeOf(api.lines()).toEqualTypeOf<Observable<number>>()
expectTypeOf(api.events()).toEqualTypeOf<Observable<ServerSentEvent<number>>>()
expectTypeOf(services.create(Items, observableResponse).list()).toEqualTypeOf<
  Observable<ApiResponse<string[], { 404: string }>>
>()
expectTypeOf(services.create(Items, observableResult).list()).toEqualTypeOf<
  Observable<ApiResult<string[], { 404: string }>>
>()

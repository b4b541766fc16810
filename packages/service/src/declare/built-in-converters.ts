import {
  type BodyInit,
  type ConverterFactory,
  type DeclaredType,
  Format,
  type ResponseBody,
  type StandardSchema,
  toRequestBody,
  typed,
} from '@wirecall/core'

type Read = (body: ResponseBody) => unknown

const Raw = /* @__PURE__ */ new Format<Read>('raw', { readsEmpty: true })

export const Empty = /* @__PURE__ */ new Format('empty')

function rawType<Output>(read: (body: ResponseBody) => Output): DeclaredType<BodyInit, Awaited<Output>> {
  return Raw.of(typed() as StandardSchema<BodyInit, Awaited<Output>>, read)
}

/** A body with no conversion. A request takes any `BodyInit`; a response is its unread `ResponseBody`. */
export function raw(): DeclaredType<BodyInit, ResponseBody> {
  return rawType((body) => body)
}

/** Like `raw()`, but a response is read into memory. */
export function bytes(): DeclaredType<BodyInit, Uint8Array<ArrayBuffer>> {
  return rawType((body) => body.bytes())
}

/** Like `raw()`, but a response is a web stream. */
export function stream(): DeclaredType<BodyInit, ReadableStream<Uint8Array>> {
  return rawType((body) => body.stream())
}

/** A response with no body, for any status. It gives `undefined`, and drops whatever the server sent. */
export function empty(): DeclaredType<undefined> {
  return Empty.of(typed<undefined>())
}

export const builtInConverters: ConverterFactory = {
  name: 'built-in',
  responseBody(type) {
    const read = Raw.optionsOf(type)
    return read && { convert: (response) => read(response.body) }
  },
  requestBody: (type) => (Raw.matches(type) ? { convert: (value) => toRequestBody(value as BodyInit) } : undefined),
}

import {
  type BodyInit,
  type BodyPart,
  bytesBody,
  type ConverterContext,
  type DeclaredType,
  multipartBody,
  type RequestBody,
  type RequestConverter,
  toRequestBody,
  typed,
  UsageError,
  validate,
} from '@wirecall/core'
import { encodeUtf8, formDisposition, isToken } from '@wirecall/core/internal'
import { unwrapPart } from './part.js'

export interface MultipartOptions {
  /** `form-data` by default. */
  readonly subtype?: 'form-data' | 'mixed' | 'alternative' | 'digest' | 'parallel' | 'related'
  /** Added to the `Content-Type`, such as `start` for `related`. */
  readonly parameters?: Readonly<Record<string, string>>
  /** The types of named parts that are not text, a file or JSON, such as `{ invoice: xml(Invoice) }`. */
  readonly parts?: Readonly<Record<string, DeclaredType>>
}

type Field = readonly [name: string | undefined, item: unknown]

const SUBTYPES = ['form-data', 'mixed', 'alternative', 'digest', 'parallel', 'related']

export function multipartWriter(options: MultipartOptions, context: ConverterContext): RequestConverter {
  const { subtype = 'form-data', parameters = {} } = options
  if (!SUBTYPES.includes(subtype)) throw new UsageError(`subtype must be one of ${SUBTYPES.join(', ')}`)
  const isForm = subtype === 'form-data'
  const mediaType = `multipart/${subtype}${Object.entries(parameters).map(formatParameter).join('')}`
  const partTypes = new Map(Object.entries(options.parts ?? {}))
  const converters = new WeakMap([...partTypes.values()].map((type) => [type, context.requestBody(type)]))

  function convert(type: DeclaredType, value: unknown, label: string): RequestBody {
    const checked = validate(type, value, `${context.endpoint.name}: part "${label}"`, { code: 'INVALID_ARGUMENT' })
    if (checked instanceof Promise) {
      checked.catch(() => {})
      throw new UsageError(`part "${label}" has an asynchronous schema. Put that in the schema of the whole body`)
    }
    const converter = converters.get(type) ?? context.requestBody(type)
    converters.set(type, converter)
    return converter.convert(checked)
  }

  function toPart([name, item]: Field, index: number): BodyPart {
    const [value, own] = unwrapPart(item)
    const label = name ?? String(index)
    const type = own.type ?? partTypes.get(label)
    const isFile = !type && isBinary(value)
    const text = type || isFile ? undefined : context.string(value, { in: 'part', name: label })
    if (!type && text === undefined && (typeof value !== 'object' || value instanceof Date)) {
      throw new UsageError(`part "${label}" must be text, a finite number, a valid date, a file or an object`)
    }
    let body: RequestBody
    if (isFile) body = toRequestBody(value as BodyInit)
    // In a form, a Content-Type would make some servers take a field for a file.
    else if (text !== undefined) body = isForm ? bytesBody(encodeUtf8(text)) : toRequestBody(text)
    else body = convert(type ?? typed(), value, label)

    const filename = own.filename ?? (isFile ? ((value as File).name ?? (isForm ? 'blob' : undefined)) : undefined)
    const made = {
      'Content-Disposition': disposition(name, filename),
      'Content-Type': own.contentType ?? body.contentType ?? (isFile ? 'application/octet-stream' : undefined),
    }
    const given = Object.entries(own.headers ?? {})
    const isGiven = (header: string) => given.some(([other]) => other.toLowerCase() === header.toLowerCase())
    const kept = Object.entries(made).filter((pair): pair is [string, string] => !!pair[1] && !isGiven(pair[0]))
    return { headers: [...kept, ...given], body }
  }

  return {
    convert(value) {
      if (isForm && Array.isArray(value))
        throw new UsageError('form-data parts need names. Give an object, not an array')
      const fields = fieldsOf(value, (name) => partTypes.has(name))
      const parts = fields.filter(([, item]) => (unwrapPart(item)[0] ?? undefined) !== undefined).map(toPart)
      if (!parts[0]) throw new UsageError('a multipart body needs at least one part')
      const needsType = subtype === 'related' && parameters.type === undefined
      return multipartBody(needsType ? mediaType + formatParameter(['type', essenceOf(parts[0])]) : mediaType, parts)
    },
  }
}

/** An array gives parts with no names. In an object, `Map` or `FormData`, an array repeats its name. */
function fieldsOf(value: unknown, isDeclared: (name: string) => boolean): Field[] {
  if (Array.isArray(value)) return value.map((item) => [undefined, item])
  if (typeof value !== 'object' || value === null || isBinary(value)) {
    throw new UsageError('a multipart body must be an object, a Map, FormData or an array of parts')
  }
  const entries = Symbol.iterator in value ? [...(value as Iterable<[string, unknown]>)] : Object.entries(value)
  return entries.flatMap(([name, item]) =>
    (Array.isArray(item) && !isDeclared(name) ? item : [item]).map((one): Field => [String(name), one]),
  )
}

function isBinary(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return (
    ArrayBuffer.isView(value) ||
    Symbol.asyncIterator in value ||
    /^\[object (?:Blob|File|ArrayBuffer|ReadableStream)]$/.test(Object.prototype.toString.call(value)) ||
    typeof (value as RequestBody).open === 'function'
  )
}

function disposition(name: string | undefined, filename: string | undefined): string | undefined {
  if (name !== undefined) return formDisposition(name, filename)
  return filename === undefined ? undefined : formDisposition('', filename).replace('form-data; name=""', 'attachment')
}

/** RFC 2387 has a related body name the type of its first part. */
function essenceOf({ headers }: BodyPart): string {
  const contentType = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] ?? 'text/plain'
  return (contentType.split(';', 1)[0] as string).trim()
}

function formatParameter([name, value]: readonly [string, string]): string {
  if (!isToken(name) || name.toLowerCase() === 'boundary' || /[^\x20-\x7e]/.test(value)) {
    throw new UsageError('a multipart parameter must be printable ASCII, and cannot be the boundary')
  }
  return `; ${name}="${value.replace(/["\\]/g, '\\$&')}"`
}

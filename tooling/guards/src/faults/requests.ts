import type { Fault } from '../fault.js'

export const REQUESTS: readonly Fault[] = [
  {
    rule: 'A path value stays one segment under the base URL, or is refused',
    guards: [
      {
        in: 'service/values',
        change: ['return encodeURIComponent(text)', 'return text'],
        fails: ['service/request-builder', 'arrives as one segment'],
      },
      {
        in: 'service/path-template',
        change: ['if (index > 0) checkSegments(path)', ''],
        fails: ['service/request-builder', 'arrives as one segment'],
      },
      {
        in: 'service/path-template',
        change: ["if (text === '')", 'if (false)'],
        fails: ['service/request-builder', 'arrives as one segment'],
      },
    ],
  },
  {
    rule: 'A signed URL is sent byte for byte',
    guards: [
      {
        in: 'core/request-url',
        change: ['input.includes("\'")', 'false'],
        fails: ['client/http-client', 'a signed URL'],
      },
    ],
  },
  {
    rule: 'A key named __proto__ is plain data, and no call sees the options of another',
    guards: [
      {
        in: 'service/values',
        change: ['return Object.entries(values)', 'return Object.entries(Object.assign({}, values))'],
        fails: ['service/request-builder', 'a key named __proto__'],
      },
      {
        in: 'service/request-builder',
        change: ["checkOptions('the method', original, knownKeys)", ''],
        fails: ['service/request-builder', 'a key named __proto__'],
      },
      {
        in: 'pool/http2-codec',
        change: ['Object.create(NOTHING)', '{}'],
        fails: ['client/http-client', 'a header named __proto__'],
        only: 'h2',
      },
      {
        in: 'core/timeouts',
        change: ['= { ...base }', '= base ?? {}'],
        fails: ['service/request-builder', 'stay with that call'],
      },
      {
        in: 'core/headers',
        change: [
          'return this.#copy([...this.#fields, ...other.#fields])',
          'this.#fields.push(...other.#fields)\n    return this',
        ],
        fails: ['service/request-builder', 'stay with that call'],
      },
    ],
  },
  {
    rule: "CR, LF and NUL in a header, a file name or a part's type are refused or escaped, and never repeated",
    guards: [
      {
        in: 'core/headers',
        change: [' || FORBIDDEN_IN_VALUE.test(text)', ''],
        fails: ['service/request-builder', 'CR, LF and NUL'],
      },
      {
        in: 'core/headers',
        change: ['if (!isToken(name)) {', 'if (false) {'],
        fails: ['service/request-builder', 'CR, LF and NUL'],
      },
      {
        in: 'core/headers',
        change: ['Encode it first`', 'Encode it first` + text'],
        fails: ['service/request-builder', 'CR, LF and NUL'],
      },
      {
        in: 'core/multipart-body',
        change: ['/["\\r\\n\\0\\\\]/g', '/"/g'],
        fails: ['converter-multipart/multipart-writer', 'CR, LF and NUL'],
      },
      {
        in: 'core/multipart-body',
        change: [' || /[\\r\\n\\0]/.test(value)', ''],
        fails: ['converter-multipart/multipart-writer', 'CR, LF and NUL'],
      },
    ],
  },
  {
    rule: 'No secret shows when an error, request or response is logged, inspected or turned to JSON',
    guards: [
      {
        in: 'core/errors',
        change: ['request?.redactedUrl', 'request?.href'],
        fails: ['service/response-reader', 'shows no secret'],
      },
      {
        in: 'core/headers',
        change: ['const safe = redactHeader(name, value, hidden)', 'const safe = value'],
        fails: ['service/response-reader', 'shows no secret'],
      },
      {
        in: 'core/redact',
        change: ['/^([^/?#]*\\/\\/)[^/?#]*@/', '/^(\\0)/'],
        fails: ['logging/logging', 'no secret shows'],
      },
      {
        in: 'core/redact',
        change: ['isSecretParameter(name) || secretNames', 'secretNames'],
        fails: ['logging/logging', 'no secret shows'],
      },
      {
        in: 'core/redact',
        change: ['isSecretHeader(name) || secretNames', 'secretNames'],
        fails: ['logging/logging', 'no secret shows'],
      },
      { in: 'core/redact', change: ['URL_HEADER.test(name)', 'false'], fails: ['logging/logging', 'no secret shows'] },
      {
        in: 'logging/redactor',
        change: ['if (!names) return text', 'return text'],
        fails: ['logging/logging', 'no secret shows'],
      },
      {
        in: 'core/request',
        change: ['[INSPECT]()', 'inspect()'],
        fails: ['core/redact', 'inspected or as JSON'],
        only: 'neither',
      },
      {
        in: 'core/request',
        change: ['.hiding(this.secretNames)', ''],
        fails: ['core/redact', 'inspected or as JSON'],
        only: 'neither',
      },
      {
        in: 'core/response',
        change: ['.hiding(request.secretNames)', ''],
        fails: ['service/response-reader', 'shows no secret'],
      },
      {
        in: 'core/response',
        change: ['[INSPECT]()', 'inspect()'],
        fails: ['core/redact', 'does not show its socket'],
        only: 'neither',
      },
      {
        in: 'pool/http1-codec',
        change: ["{ code: 'PROTOCOL_ERROR', permanent: true }", '{ cause: error }'],
        fails: ['pool/http1-codec', 'is a network error'],
        only: 'http/1.1',
      },
    ],
  },
]

import { type HttpRequest, Invocation } from '@wirecall/core'
import { describeRequestBody } from '../secrets/redact-body.js'
import { redactHref, redactPathValues } from '../secrets/redact-head.js'
import type { Secrets } from '../secrets/secrets.js'
import { decode } from '../wire/codings.js'
import type { HarEntry } from './har.js'

/** What a cassette compares of a request, with its named secrets hidden. */
export interface StoredRequest {
  readonly method: string
  readonly url: string
  readonly body: string
}

/** `request` has its body in memory. `first` is the request with which its call began. */
export function fromLive(request: HttpRequest, first: HttpRequest, secrets: Secrets): StoredRequest {
  const { method, headers, href } = request
  secrets.addNames(request.secretNames)
  // After a redirect the template says nothing of the path.
  const template = request.url.pathname === first.url.pathname ? request.tag(Invocation)?.path : undefined
  const bytes = Buffer.from(request.body?.content ?? [])
  const contentType = headers.get('content-type') ?? request.body?.contentType
  return {
    method,
    url: redactPathValues(redactHref(href, secrets), template ?? '', secrets),
    body: describeRequestBody(decode(bytes, headers.get('content-encoding')) ?? bytes, contentType, secrets),
  }
}

/** It is redacted again, for a file that a browser saved or a person edited. */
export function fromEntry({ request: { method, url, postData } }: HarEntry, secrets: Secrets): StoredRequest {
  const fields = (postData?.params ?? []).map(({ name, value }): [string, string] => [name, value ?? ''])
  const text = postData?.text || new URLSearchParams(fields).toString()
  return {
    method: method.toUpperCase(),
    url: redactHref(url, secrets),
    body: describeRequestBody(Buffer.from(text), postData?.mimeType ?? undefined, secrets),
  }
}

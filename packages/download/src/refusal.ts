import { HttpError, type HttpResponse, NetworkError, parseJson, parseMediaType } from '@wirecall/core'

const SHOWN_BYTES = 64 * 1024

/** The error for a response that does not have the start of the file. */
export async function refusal(response: HttpResponse): Promise<Error> {
  const { request, status, body } = response
  if (status === 206) {
    const problem = 'the server answered 206 with a range that was not asked for'
    return new NetworkError(problem, { code: 'PROTOCOL_ERROR', request, phase: 'reading', permanent: true })
  }
  // The status is the news, even if its explanation is cut off.
  const text = new TextDecoder().decode(await body.peek(SHOWN_BYTES).catch(() => undefined))
  const type = parseMediaType(body.contentType)
  const isJson = (type?.suffix ?? type?.subtype) === 'json'
  return new HttpError(response, isJson ? jsonOrText(text) : text, { request })
}

function jsonOrText(text: string): unknown {
  try {
    return parseJson(text)
  } catch {
    return text
  }
}

import {
  type BodyContext,
  type BodySource,
  createDecoder,
  detectEncoding,
  LimitError,
  parseMediaType,
} from '@wirecall/core'
import { concatBytes } from '@wirecall/core/internal'

/** In characters. */
export const DEFAULT_MAX_ITEM_LENGTH = 16 * 1024 * 1024

export function itemTooLong(maxLength: number, { request }: BodyContext): LimitError {
  const problem = `an item of the stream is longer than ${maxLength} characters. Raise maxItemLength`
  return new LimitError(problem, { code: 'ITEM_TOO_LONG', request, phase: 'reading' })
}

/** Yields the lines that each chunk completes, and at the end a last line with no break. LF, CRLF and CR end a line. */
export async function* readLines(
  source: BodySource,
  context: BodyContext,
  maxLength: number,
): AsyncGenerator<string[]> {
  let unfinished = ''
  let endedInCr = false
  for await (const text of readText(source, context)) {
    // A line is given at its CR, without waiting to see whether an LF follows.
    const lines = (endedInCr && text[0] === '\n' ? text.slice(1) : text).split(/\r\n?|\n/)
    endedInCr = text.endsWith('\r')
    lines[0] = unfinished + lines[0]
    const tooLongAt = lines.findIndex((line) => line.length > maxLength)
    unfinished = lines.at(-1) as string
    yield lines.slice(0, tooLongAt)
    if (tooLongAt >= 0) throw itemTooLong(maxLength, context)
  }
  if (unfinished) yield [unfinished]
}

async function* readText(source: BodySource, context: BodyContext): AsyncGenerator<string> {
  const options = { charset: parseMediaType(context.contentType)?.charset, strict: true, details: context }
  let start: Uint8Array = new Uint8Array()
  let isOver = false
  while (!isOver && !showsEncoding(start)) {
    const chunk = await source.read()
    if (chunk) start = concatBytes([start, chunk])
    else isOver = true
  }
  const decoder = createDecoder(detectEncoding(start, options), options)
  for (let chunk: Uint8Array | undefined = start; chunk; chunk = isOver ? undefined : await source.read()) {
    const text = decoder.decode(chunk)
    if (text) yield text
  }
  const rest = decoder.decode()
  if (rest) yield rest
}

// Two ASCII bytes are enough, so that an item as short as `1\n` is not held back.
function showsEncoding(start: Uint8Array): boolean {
  return start.length >= 4 || (start.length >= 2 && start.every((byte) => byte > 0 && byte < 0x80))
}

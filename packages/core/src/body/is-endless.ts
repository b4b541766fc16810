import { parseMediaType } from './media-type.js'

const ENDLESS_SUBTYPES = ['event-stream', 'x-ndjson', 'ndjson', 'jsonl', 'json-seq', 'stream+json', 'x-mixed-replace']

/**
 * Whether a body of this type is a feed, which may pause for long and never end. Such a body holds no dispatcher slot,
 * has no default read timeout, and is neither cached nor held back for a retry.
 */
export function isEndless(contentType: string | undefined): boolean {
  return ENDLESS_SUBTYPES.includes(parseMediaType(contentType)?.subtype ?? '')
}

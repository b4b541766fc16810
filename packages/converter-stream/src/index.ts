export { ndjson } from './ndjson.js'
export type { StreamOptions } from './parse-item.js'
export { type ServerSentEvent, type SseOptions, sse } from './sse.js'
export { streamConverter } from './stream-converter.js'

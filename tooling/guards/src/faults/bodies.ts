import type { Fault } from '../fault.js'

export const BODIES: readonly Fault[] = [
  {
    rule: 'A body that expands without end, or an endless line, event or header block, is a limit error in bounded memory',
    guards: [
      {
        in: 'core/response-body',
        change: ['        this.#checkSize(size, maxBytes)\n', ''],
        fails: ['client/bridge', 'no faster than it is read'],
      },
      {
        in: 'client/decompress',
        change: ['{ maxOutputLength: SMALL_OUTPUT }', '{}'],
        fails: ['client/bridge', 'no faster than it is read'],
      },
      {
        in: 'converter-stream/read-lines',
        change: ['line.length > maxLength', 'false'],
        fails: ['converter-stream/stream-converter', 'an endless item in lines'],
      },
      {
        in: 'converter-stream/sse',
        change: ['if (length > maxItemLength)', 'if (false)'],
        fails: ['converter-stream/stream-converter', 'an endless item in events'],
      },
      {
        in: 'pool/undici-client',
        change: ['maxHeaderSize: options.maxHeaderBytes', 'maxHeaderSize: 2 ** 30'],
        fails: ['pool/header-limits', 'just over the limit'],
        only: 'http/1.1',
      },
      {
        in: 'pool/framing-bound',
        change: ['this.#unexplained <= this.#most', 'true'],
        fails: ['pool/header-limits', 'an endless status line'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http2-transfer',
        change: ['< maxHeaderBytes) return true', '< Infinity) return true'],
        fails: ['pool/header-limits', 'just over the limit'],
        only: 'h2',
      },
      {
        in: 'pool/http2-codec',
        change: ['error.errno === TOO_MANY_CONTINUATIONS || mayBeJam', 'false'],
        fails: ['pool/header-limits', 'of many frames'],
        only: 'h2',
      },
      {
        in: 'pool/header-jam',
        change: ['> UNEXPLAINED_BYTES', '> Infinity'],
        fails: ['pool/header-limits', 'one huge value'],
        only: 'h2',
      },
    ],
  },
  {
    rule: 'An empty body with a coding, raw deflate, and stacked or upper-case codings are decoded',
    guards: [
      {
        in: 'client/decoding-source',
        change: ["input || decoder ? 'working' : 'ended'", "'working'"],
        fails: ['client/bridge', 'gzip is decoded'],
      },
      { in: 'client/codings', change: ['=== 8', '!== -1'], fails: ['client/bridge', 'Deflate is decoded'] },
      {
        in: 'client/decompress',
        change: ['names.reverse()', 'names'],
        fails: ['client/bridge', 'identity,gzip is decoded'],
      },
      { in: 'client/decompress', change: ['.toLowerCase()', ''], fails: ['client/bridge', 'GZIP is decoded'] },
    ],
  },
  {
    rule: 'A body or its gzip stream that is cut short is an error, never a shorter body',
    guards: [
      {
        in: 'pool/http1-codec',
        change: ['if (hasNoBody)', 'if (this.#status > 0)'],
        fails: ['client/bodies', 'or after a pause'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http1-codec',
        change: ['if (this.#wasCutByReset())', 'if (false)'],
        fails: ['pool/http1-codec', 'cut by a reset'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http2-transfer',
        change: [' || !this.#hasEndOfStream) {', ') {'],
        fails: ['client/bodies', 'or after a pause'],
        only: 'h2',
      },
      {
        in: 'pool/http2-transfer',
        change: ['chunk === null && !stream.closed && !stream.destroyed', 'chunk === null'],
        fails: ['pool/http2-codec', 'cut by RST_STREAM'],
        only: 'h2',
      },
      {
        in: 'client/decoding-source',
        change: ['if (failure) throw failure', 'if (failure) return undefined'],
        fails: ['client/bridge', 'cut short is an error'],
      },
    ],
  },
  {
    rule: 'JSON that is empty, cut, followed by more or really HTML is a conversion error with status, type and place',
    guards: [
      {
        in: 'core/json',
        change: ['if (error instanceof LimitError) throw error', 'throw error'],
        fails: ['converter-json/json-converter', 'bad JSON'],
      },
      {
        in: 'core/json',
        change: ["{ code: 'INVALID_JSON', ...details }", "{ code: 'INVALID_JSON' }"],
        fails: ['converter-json/json-converter', 'bad JSON'],
      },
      {
        in: 'core/json',
        change: ['describeFailure(text, error as Error)', "'the body is not valid JSON'"],
        fails: ['converter-json/json-converter', 'bad JSON'],
      },
    ],
  },
  {
    rule: 'A byte-order mark, UTF-16, a legacy or quoted charset, CRLF and blank lines give the value of clean UTF-8',
    guards: [
      {
        in: 'core/text',
        change: ['if (a === 0xef && b === 0xbb && start[2] === 0xbf)', 'if (false)'],
        fails: ['converter-json/json-converter', 'as tools do'],
      },
      {
        in: 'core/text',
        change: ['(a === 0xff && b === 0xfe)', 'false'],
        fails: ['converter-json/json-converter', 'as tools do'],
      },
      {
        in: 'core/text',
        change: ['(strict && a === 0 && b)', 'false'],
        fails: ['converter-json/json-converter', 'as tools do'],
      },
      {
        in: 'core/text',
        change: ["charset ?? 'utf-8'", "'utf-8'"],
        fails: ['converter-json/json-converter', 'as tools do'],
      },
      {
        in: 'core/media-type',
        change: ["if (text[at] === '\"')", 'if (false)'],
        fails: ['converter-json/json-converter', 'as tools do'],
      },
      {
        in: 'converter-stream/read-lines',
        change: ['/\\r\\n?|\\n/', "'\\n'"],
        fails: ['converter-stream/stream-converter', 'with CRLF and blank lines'],
      },
      {
        in: 'converter-stream/ndjson',
        change: ['if (text) yield', 'yield'],
        fails: ['converter-stream/stream-converter', 'with CRLF and blank lines'],
      },
    ],
  },
  {
    rule: 'No digit of a 64-bit id changes',
    guards: [
      {
        in: 'core/json',
        change: ['!hasLongDigitRun(text)', 'true'],
        fails: ['converter-json/json-converter', 'a 64-bit id'],
      },
      {
        in: 'core/json',
        change: ['? marker + item :', '? Number(item) :'],
        fails: ['converter-json/json-converter', 'a 64-bit id'],
      },
    ],
  },
  {
    rule: 'A multipart boundary cannot be guessed, and files stream from disk with a known length',
    guards: [
      {
        in: 'core/multipart-body',
        change: ['crypto.getRandomValues(new Uint32Array(4))', 'new Uint32Array(4)'],
        fails: ['converter-multipart/multipart-writer', 'a file streams from disk'],
      },
      {
        in: 'core/multipart-body',
        change: ['Number.isNaN(length) ? undefined : length', 'undefined'],
        fails: ['converter-multipart/multipart-writer', 'a file streams from disk'],
      },
      {
        in: 'core/request-body',
        change: ['BLOB_SLICE = 256 * 1024', 'BLOB_SLICE = 2 ** 40'],
        fails: ['converter-multipart/multipart-writer', 'a file streams from disk'],
      },
    ],
  },
  {
    rule: 'XML reads nothing external, and expands no declared entity',
    guards: [
      {
        in: 'converter-xml/parse-xml',
        change: ['entityDecoder: {', 'unused: {'],
        fails: ['converter-xml/xml-converter', 'nothing external is read'],
      },
    ],
  },
]

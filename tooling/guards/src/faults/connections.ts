import type { Fault } from '../fault.js'

export const CONNECTIONS: readonly Fault[] = [
  {
    rule: 'When a reused connection dies, a GET recovers unseen, and a POST that may have arrived is not sent again',
    guards: [
      {
        in: 'client/resend',
        change: ["error.code === 'STALE_CONNECTION'", 'false'],
        fails: ['client/follow-up', 'recovers unseen'],
      },
      {
        in: 'client/resend',
        change: [' && request.isIdempotent', ''],
        fails: ['client/follow-up', 'never sent twice'],
      },
      {
        in: 'retry/is-retryable',
        change: ['request.isIdempotent ||', 'true ||'],
        fails: ['retry/retry', 'a POST that may have arrived'],
      },
    ],
  },
  {
    rule: 'A body that is never read holds up no other call, and crashes nothing when it fails',
    guards: [
      {
        in: 'client/take-slot',
        change: ['releaseIfUnread(release, UNREAD_GRACE)', ''],
        fails: ['client/bodies', 'block no other call'],
      },
      {
        in: 'client/take-slot',
        change: ['releaseIfUnread(release, PAUSED_GRACE)', '{}'],
        fails: ['client/bodies', 'block no other call'],
      },
      {
        in: 'pool/inbox',
        change: [
          'this.#failure ??= { error }',
          'this.#failure ??= { error }\n    if (!this.#reader) void Promise.reject(error)',
        ],
        fails: ['client/process', 'fails unread'],
      },
      {
        in: 'pool/http2-transfer',
        change: ["stream.on('error',", "stream.on('unheard',"],
        fails: ['client/process', 'fails unread'],
        only: 'h2',
      },
    ],
  },
  {
    rule: 'When the server closes during a pause, a whole body is delivered and a cut one is an error',
    guards: [
      {
        in: 'pool/http1-codec',
        change: [" || this.#received === Number(this.#field('content-length'))", ''],
        fails: ['client/bodies', 'while we are paused'],
        only: 'http/1.1',
      },
      {
        in: 'pool/inbox',
        change: ['if (this.#size > 0) return', 'if (this.#size > 0 && !this.#isOver) return'],
        fails: ['client/bodies', 'while we are paused'],
      },
      {
        in: 'pool/inbox',
        change: ['return Promise.reject(this.#failure.error)', 'return Promise.resolve(undefined)'],
        fails: ['client/bodies', 'or after a pause'],
      },
    ],
  },
  {
    rule: 'A refusal during a large upload is delivered, and the upload stops and its source is closed',
    guards: [
      { in: 'pool/upload', change: ['this.#source?.close()', ''], fails: ['client/bodies', 'during a large upload'] },
      {
        in: 'pool/exchange',
        change: ['else this.#stopUpload()', ''],
        fails: ['client/bodies', 'headers of a refusal'],
      },
      {
        in: 'pool/http1-codec',
        change: ['deferWriteErrors(this.socket)', '{}'],
        fails: ['pool/http1-codec', 'the reset behind it'],
        only: 'http/1.1',
      },
    ],
  },
  {
    rule: 'A 100, 102 or 103 that arrives unasked is skipped',
    guards: [
      {
        in: 'pool/http1-codec',
        change: ['this.#codec.filter.expectResponse()', ''],
        fails: ['client/http-client', 'arrive unasked'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http1-codec',
        change: ['if (status < 200)', 'if (status === DISGUISED_CONTINUE)'],
        fails: ['client/http-client', 'arrive unasked'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http2-transfer',
        change: ['this.#onInterim(Number(', 'this.#onResponse(Number('],
        fails: ['client/http-client', 'arrive unasked'],
        only: 'h2',
      },
    ],
  },
  {
    rule: 'After a GOAWAY or a refused stream, unprocessed calls move to a new connection; pings find a dead peer',
    guards: [
      {
        in: 'pool/http2-transfer',
        change: ['code === REFUSED_STREAM || ', ''],
        fails: ['pool/http2-codec', 'a refused POST'],
        only: 'h2',
      },
      {
        in: 'pool/http2-transfer',
        change: [' || this.#id > codec.lastProcessedStream', ''],
        fails: ['pool/http2-codec', "a GOAWAY's last stream"],
        only: 'h2',
      },
      {
        in: 'pool/http2-codec',
        change: ['options.pingInterval > 0', 'false'],
        fails: ['pool/http2-codec', 'pings find'],
        only: 'h2',
      },
    ],
  },
  {
    rule: 'When one address of a host does not answer, the next is tried within 250 ms',
    guards: [
      {
        in: 'pool/race-routes',
        change: ['if (race.routes.length > 0) timer', 'if (false) timer'],
        fails: ['pool/dial', 'is raced after'],
      },
      {
        in: 'pool/race-routes',
        change: ['HEAD_START = 250', 'HEAD_START = 300'],
        fails: ['pool/dial', 'is raced after'],
      },
    ],
  },
  {
    rule: 'The process stays while a call is under way, and exits at once after the last',
    guards: [
      {
        in: 'pool/connection-set',
        change: ['connection.link.socket.unref()', ''],
        fails: ['client/process', 'never used'],
      },
      { in: 'pool/alarm', change: ['.unref()', ''], fails: ['client/process', 'leaves a connection idle'] },
      {
        in: 'core/interceptor-call',
        change: ['this.#deadline?.clear()', ''],
        fails: ['client/process', 'with time to spare'],
      },
      {
        in: 'core/interceptor-call',
        change: ['this.#deadline?.unref()', ''],
        fails: ['client/process', 'bodies that nobody reads'],
      },
      {
        in: 'pool/exchange',
        change: ['if (this.#isStreaming) this.#transfer?.setAwaited', 'if (false) this.#transfer?.setAwaited'],
        fails: ['client/process', 'bodies that nobody reads'],
      },
      {
        in: 'pool/http1-codec',
        change: ['    this.socket.ref()\n', ''],
        fails: ['client/process', 'stays for a slow call'],
        only: 'http/1.1',
      },
      {
        in: 'pool/http2-transfer',
        change: ['this.setAwaited(true)', ''],
        fails: ['client/process', 'stays for a slow call'],
        only: 'h2',
      },
    ],
  },
]

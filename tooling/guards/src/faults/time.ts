import type { Fault } from '../fault.js'

export const TIME: readonly Fault[] = [
  {
    rule: 'The call timeout ends a body that drips for ever',
    guards: [
      {
        in: 'core/interceptor-call',
        change: ['if (milliseconds) this.#deadline', 'if (false) this.#deadline'],
        fails: ['client/timeouts', 'a body that drips'],
      },
      {
        in: 'core/interceptor-call',
        change: ['this.#deadline?.unref()', 'this.#deadline?.clear()'],
        fails: ['client/timeouts', 'a body that drips'],
      },
    ],
  },
  {
    rule: 'An abort rejects at once and gives all back, whether queued, resolving, connecting, backing off or reading',
    guards: [
      {
        in: 'core/interceptor-call',
        change: ['if (signal) this.#stopWatchingSignal', 'if (false) this.#stopWatchingSignal'],
        fails: ['client/timeouts', 'rejects at once'],
      },
      {
        in: 'dispatcher/dispatcher',
        change: ['queue.remove(ticket)\n        reject(reason)', ''],
        fails: ['client/timeouts', 'an abort while queued'],
      },
      {
        in: 'pool/dial',
        change: ['cancellation.race(settings.resolver.resolve(hostname))', 'settings.resolver.resolve(hostname)'],
        fails: ['client/timeouts', 'an abort while resolving'],
      },
      {
        in: 'pool/race-routes',
        change: ['      reject(reason)\n', ''],
        fails: ['client/timeouts', 'an abort while connecting'],
      },
      {
        in: 'pool/exchange',
        change: ['(reason) => this.#fail(reason)', '() => {}'],
        fails: ['client/timeouts', 'an abort while waiting'],
      },
      {
        in: 'core/supervise',
        change: [
          'cancellation.reason ? Promise.reject(cancellation.reason) : cancellation.race(source.read())',
          'source.read()',
        ],
        fails: ['core/interceptor-call', 'a cancel fails a body'],
        only: 'neither',
      },
      {
        in: 'core/interceptor-call',
        change: [
          'this.#cancellation.cancel(new',
          "if (this.#cancellation.phase !== 'reading') this.#cancellation.cancel(new",
        ],
        fails: ['client/timeouts', 'an abort while reading'],
      },
      {
        in: 'retry/retry',
        change: ['await cancellation.sleep(delay)', 'await new Promise((resolve) => setTimeout(resolve, delay))'],
        fails: ['retry/retry', 'an abort while backing off'],
      },
    ],
  },
  {
    rule: 'A signal that many calls share keeps no listener, and causes no warning',
    guards: [
      {
        in: 'core/on-abort',
        change: ['watches.get(signal) ?? ', ''],
        fails: ['client/http-client', 'one signal serves'],
      },
      {
        in: 'core/on-abort',
        change: ["signal.removeEventListener('abort', notify)", ''],
        fails: ['client/http-client', 'one signal serves'],
      },
      {
        in: 'core/interceptor-call',
        change: ['this.#stopWatchingSignal?.()', ''],
        fails: ['client/http-client', 'one signal serves'],
      },
    ],
  },
  {
    rule: 'No Retry-After and no timeout fires at once by overflow',
    guards: [
      {
        in: 'retry/retry',
        change: ['if (asked > settings.maxRetryAfter)', 'if (false)'],
        fails: ['retry/retry', 'past the cap'],
      },
      {
        in: 'retry/retry',
        change: ['Math.max(asked, backoff(attempt, settings.baseDelay, settings.maxDelay))', 'asked'],
        fails: ['retry/retry', 'sets the wait'],
      },
      {
        in: 'retry/retry-after',
        change: ['parseHttpDate(value, now)', 'undefined'],
        fails: ['retry/retry', 'Retry-After as a date'],
      },
      {
        in: 'core/timeouts',
        change: [' && value <= MAX_DELAY', ''],
        fails: ['client/timeouts', 'too long for a timer'],
      },
      {
        in: 'core/cancellation',
        change: ['Math.min(milliseconds, MAX_DELAY)', 'milliseconds'],
        fails: ['core/cancellation', 'a huge sleep'],
        only: 'neither',
      },
    ],
  },
  {
    rule: "Each try has its own clock within the call's, and bodies are never spliced",
    guards: [
      {
        in: 'retry/retry',
        change: ['tryTimeout ? chain.withTimeouts({ call: tryTimeout }) : chain', 'chain'],
        fails: ['retry/retry', 'with its own clock'],
      },
      {
        in: 'core/interceptor-chain',
        change: [
          'new Deadline(milliseconds, request, cancellation,',
          'new Deadline(milliseconds, request, this.cancellation,',
        ],
        fails: ['retry/retry', 'with its own clock'],
      },
      {
        in: 'core/interceptor-chain',
        change: ['(reason) => cancellation.cancel(reason)', '() => {}'],
        fails: ['retry/retry', 'ends a try that has time left'],
      },
      {
        in: 'retry/retry',
        change: ['await closingOnError(response, () => body.peek(bufferBytes))', ''],
        fails: ['retry/retry', 'is replaced by a whole one'],
      },
    ],
  },
  {
    rule: 'When 500 calls get a 401 with every slot taken, one refresh serves or fails them all',
    guards: [
      {
        in: 'auth/token-keeper',
        change: ['if (this.#flight) return this.#flight', ''],
        fails: ['auth/token-auth', '500 calls'],
      },
      {
        in: 'auth/token-keeper',
        change: ['if (refused.token !== this.#token) return this.lease()', ''],
        fails: ['auth/token-auth', 'serves them all'],
      },
      {
        in: 'auth/token-keeper',
        change: ['!this.#flight && this.#lastFailure !== refused.lastFailure', 'false'],
        fails: ['auth/token-auth', 'fails them all'],
      },
      {
        in: 'auth/token-auth',
        change: [' || keeper.isOwnCall(request)', ''],
        fails: ['auth/token-auth', 'serves them all'],
      },
    ],
  },
]

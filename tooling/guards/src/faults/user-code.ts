import type { Fault } from '../fault.js'

export const USER_CODE: readonly Fault[] = [
  {
    rule: 'User code that throws leaves one outcome, and loses no slot',
    guards: [
      {
        in: 'core/supervise',
        change: ["cancellation.cancel(new CanceledError('the call has failed', { cause: error }))", ''],
        fails: ['client/http-client', 'an interceptor throws'],
      },
      {
        in: 'client/network-interceptors',
        change: ['lease.abandon()', ''],
        fails: ['client/http-client', 'an interceptor throws'],
      },
      {
        in: 'client/take-slot',
        change: ['        release()\n        throw error', '        throw error'],
        fails: ['client/http-client', 'an interceptor throws'],
      },
      {
        in: 'service/service-call',
        change: ['raw?.close()', ''],
        fails: ['service/service-call', 'a converter throws'],
      },
      {
        in: 'service/service-call',
        change: ["warn('onResponse threw', error)", 'fail(error)'],
        fails: ['service/service-call', 'a callback or executor that throws'],
      },
      {
        in: 'core/warn',
        change: ['    report(error)\n', '    throw error\n'],
        fails: ['client/events', 'a listener that throws'],
      },
      {
        in: 'core/warn',
        change: ['if (result instanceof Promise) result.catch(report)', ''],
        fails: ['client/events', 'a listener that rejects'],
      },
    ],
  },
  {
    rule: 'Logging a streamed, binary or endless body takes no byte from the caller, and delays none',
    guards: [
      {
        in: 'logging/logging',
        change: [
          'return log.response(await chain.proceed(log.request()))',
          'const response = await chain.proceed(log.request())\n      await response.body.peek(settings.maxBodyBytes)\n      return log.response(response)',
        ],
        fails: ['logging/logging', 'before the next is sent'],
      },
      {
        in: 'logging/request-log',
        change: ["body.observe(this.#sampler('response-body', request, body.contentType))", 'void body.bytes()'],
        fails: ['logging/logging', 'a binary body arrives whole'],
      },
      {
        in: 'logging/body-sampler',
        change: ["if (bytes > maxBytes) finish('truncated')", ''],
        fails: ['logging/logging', 'an endless body'],
      },
    ],
  },
  {
    rule: 'Unsubscribing, or a break in for await, cancels the call',
    guards: [
      {
        in: 'adapter-rx/observable',
        change: ['if (isOurs) call.cancel()', ''],
        fails: ['adapter-rx/observable', 'unsubscribing cancels'],
      },
      {
        in: 'core/response-body',
        change: ['hasReturned = true\n        source.close()', ''],
        fails: ['client/bodies', 'break cancels it'],
      },
      {
        in: 'core/stream-items',
        change: ['hasReturned = true\n      body.close()', ''],
        fails: ['converter-stream/stream-converter', 'break cancels the call'],
      },
    ],
  },
]

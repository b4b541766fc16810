import { type HttpRequest, type Interceptor, UsageError } from '@wirecall/core'
import { checkCount, checkOptions, runCallback } from '@wirecall/core/internal'
import { formatRecord, type LogRecord, summarize } from './log-record.js'
import { checkRedaction, type Redaction } from './redactor.js'
import { type LogLevel, type LogSettings, RequestLog } from './request-log.js'

/** A logger that takes fields and then a message, as pino and bunyan do. */
export interface StructuredLogger {
  info(record: LogRecord, message: string): void
  error(record: LogRecord, message: string): void
}

export interface LoggingOptions {
  /** `basic` by default. A function is asked for each request. */
  readonly level?: LogLevel | ((request: HttpRequest) => LogLevel)
  /** A function that takes text, or a logger that takes records. `console.log` by default. */
  readonly logger?: StructuredLogger | ((text: string) => void)
  /** How much of each body is shown. 4096 by default. */
  readonly maxBodyBytes?: number
  /** More names to hide, of headers, query parameters and body fields alike; or `false` to hide nothing. */
  readonly redact?: Redaction
  /** Adds each request as a curl command, headers and body included, at any level but `none`. */
  readonly curl?: boolean
}

const LEVELS = ['none', 'basic', 'headers', 'body']

/**
 * Logs each call; or, as a network interceptor, each exchange. It never reads ahead of the caller or delays a body.
 *
 * ```ts
 * new HttpClient({ interceptors: [logging({ level: 'headers' })] })
 * ```
 */
export function logging(options: LoggingOptions = {}): Interceptor {
  checkOptions('logging()', options, ['level', 'logger', 'maxBodyBytes', 'redact', 'curl'])
  const { level = 'basic', curl = false } = options
  if (typeof level !== 'function') checkLevel(level)
  const settings = {
    write: toWriter(options.logger),
    maxBodyBytes: checkCount('logging(): maxBodyBytes', options.maxBodyBytes ?? 4096),
    redact: checkRedaction('logging()', options.redact),
    curl,
  }

  return async (chain) => {
    const chosen = typeof level === 'function' ? checkLevel(level(chain.request)) : level
    if (chosen === 'none') return chain.proceed(chain.request)
    const log = new RequestLog(settings, chosen, chain.request)
    try {
      return log.response(await chain.proceed(log.request()))
    } catch (error) {
      log.failure(error)
      throw error
    }
  }
}

function checkLevel(level: LogLevel): LogLevel {
  if (LEVELS.includes(level)) return level
  throw new UsageError(`logging(): level must be one of ${LEVELS.join(', ')}`)
}

function toWriter(logger: LoggingOptions['logger'] = (text) => console.log(text)): LogSettings['write'] {
  if (typeof logger === 'function') return (record) => runCallback('The logger', () => logger(formatRecord(record)))
  if (typeof logger?.info !== 'function' || typeof logger.error !== 'function') {
    throw new UsageError('logging(): logger must be a function, or an object with info and error methods')
  }
  return (record) => {
    const isError = record.event === 'failure' && record.error.kind !== 'canceled'
    runCallback('The logger', () => logger[isError ? 'error' : 'info'](record, summarize(record)))
  }
}

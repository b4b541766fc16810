export {
  type ApiFailure,
  type ApiResponse,
  type ApiResult,
  type ApiSuccess,
  bodyOf,
  type CallFailure,
  type FailureStatus,
} from './api-response.js'
export type { BodyEnd, BodyObserver, BodySource, ByteStream } from './body-source.js'
export { chunksSource, observeSource, streamSource, toWebStream } from './body-source.js'
export { concatBytes, encodeUtf8 } from './bytes.js'
export type { CacheDirectives } from './cache-directives.js'
export type { Call, Callback, CallFactory } from './call.js'
export type {
  CallAdapter,
  CallAdapterFactory,
  CallbackOf,
  CallbackReturnKind,
  EndpointInfo,
  Executor,
  Returned,
  ReturnKind,
} from './call-adapter.js'
export { Cancellation } from './cancellation.js'
export { checkOptions } from './check-options.js'
export type { Certificate, Connection, Handshake, Protocol, Route, UpgradedSocket } from './connection.js'
export type {
  Converter,
  ConverterContext,
  ConverterFactory,
  ConverterLookup,
  RequestConverter,
  ResponseConverter,
  TextPlace,
} from './converter.js'
export type {
  ConversionErrorDetails,
  ConversionIssue,
  ErrorDetails,
  ErrorKind,
  NetworkErrorDetails,
  Phase,
  TimeoutName,
} from './errors.js'
export {
  CanceledError,
  ConversionError,
  HttpError,
  LimitError,
  NetworkError,
  TimeoutError,
  UsageError,
  WirecallError,
  withCallerStack,
} from './errors.js'
export type { CallEvents, Emit, EventListener } from './event-listener.js'
export { type DeclaredType, Format, type FormatTraits, formatOf } from './format.js'
export { type HeadersInit, type HeaderValue, HttpHeaders, isToken } from './headers.js'
export type { Authenticator, CookieJar, ResponseCache } from './hooks.js'
export { parseHttpDate } from './http-date.js'
export type { Chain, Interceptor } from './interceptor.js'
export { type CallEngine, type CallTracking, InterceptorCall } from './interceptor-call.js'
export { checkInterceptors } from './interceptor-chain.js'
export { type JsonOptions, parseJson, stringifyJson } from './json.js'
export { LinkedList, type ListEntry } from './linked-list.js'
export { mapCall } from './map-call.js'
export { type MediaType, parseMediaType, parseParameters } from './media-type.js'
export { type BodyPart, formDisposition, multipartBody } from './multipart-body.js'
export { onAbort } from './on-abort.js'
export { type Progress, type ProgressListener, progressObserver } from './progress.js'
export { RecentMap } from './recent-map.js'
export { isSecretHeader, isSecretParameter, REDACTED, redactHeader, redactUrl } from './redact.js'
export { HttpRequest, type HttpRequestChanges, type HttpRequestInit } from './request.js'
export { blobBody, bytesBody, type RequestBody, type StreamBodyOptions, streamBody } from './request-body.js'
export { type BodyInit, toRequestBody } from './request-body-init.js'
export { type CacheStatus, HttpResponse, type HttpResponseInit } from './response.js'
export type { BodyContext, BufferOptions, ResponseContent } from './response-body.js'
export { DEFAULT_MAX_BUFFERED_BYTES, ResponseBody } from './response-body.js'
export { CachePartition, ClientIdentity, type Credential, Credentials, Invocation } from './shared-tags.js'
export { type StandardSchema, typed, validate } from './standard-schema.js'
export { type ItemStream, streamItems } from './stream-items.js'
export { Tag, type Tagged } from './tag.js'
export { type ChunkDecoder, createDecoder, type DecodeOptions, decodeText, detectEncoding } from './text.js'
export { checkCount, checkDuration, MAX_DELAY, mergeTimeouts, type Timeouts } from './timeouts.js'
export { runCallback, warn } from './warn.js'

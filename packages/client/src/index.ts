export { ConnectionPool, type ConnectionPoolOptions, unixSocket } from '@wirecall/pool'
export { type CompressRequestsOptions, compressRequests } from './codings/compress-requests.js'
export { HttpClient } from './http-client.js'
export { CLIENT_OPTIONS, type HttpClientOptions } from './options.js'

export { HttpClient } from './http-client.js'
export type { HttpClientOptions } from './options.js'

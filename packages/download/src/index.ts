export { download } from './download.js'
export type { DownloadOptions } from './options.js'
export type { DownloadProgress } from './progress-meter.js'
export type { DownloadResult } from './transfer.js'

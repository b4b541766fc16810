import { runCallback } from '../warn.js'
import type { BodyObserver } from './body-source.js'

export interface Progress {
  /** Bytes so far. An upload that is sent again starts again from 0. */
  readonly transferred: number
  /** Unknown for a stream of no stated length, and for a compressed download, until it is done. */
  readonly total: number | undefined
  /** True on the last report of a transfer that completed. */
  readonly done: boolean
}

export type ProgressListener = (progress: Progress) => void

/** Turns a body's chunks into progress reports. */
export function progressObserver(listener: ProgressListener, total: number | undefined): BodyObserver {
  let transferred = 0
  const report = (progress: Progress) => runCallback('A progress listener', () => listener(progress))
  return {
    onChunk(chunk) {
      transferred += chunk.length
      if (transferred !== total) report({ transferred, total, done: false })
    },
    onEnd(end) {
      if (end.state === 'complete') report({ transferred, total: transferred, done: true })
    },
  }
}

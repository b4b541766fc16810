import type { Progress } from '@wirecall/core'

/** How far a download has come. */
export interface DownloadProgress extends Progress {
  /** Bytes so far, with those that an earlier try or process left. It falls to 0 if the download starts again. */
  readonly transferred: number
  /** Unknown until the end if the server states no length. */
  readonly total: number | undefined
  /** The rate over the last few seconds. Bytes that were already on disk do not count. */
  readonly bytesPerSecond: number
  /** The time left at that rate. Unknown without a total, and before the first new byte. */
  readonly secondsLeft: number | undefined
}

interface Mark {
  readonly time: number
  readonly received: number
}

const MARK_INTERVAL = 250
const WINDOW = 3000

/** Works out the rate and the time left. Times are in milliseconds. */
export class ProgressMeter {
  readonly #marks: Mark[] = []
  #received = 0

  /** `added` is how many of the `transferred` bytes have just arrived. */
  measure(added: number, transferred: number, total: number | undefined, time: number): DownloadProgress {
    const marks = this.#marks
    this.#received += added
    if (time - (marks.at(-1)?.time ?? -Infinity) >= MARK_INTERVAL) marks.push({ time, received: this.#received })
    while (time - (marks[1]?.time ?? time) >= WINDOW) marks.shift()
    const oldest = marks[0] as Mark
    const bytesPerSecond = time > oldest.time ? ((this.#received - oldest.received) * 1000) / (time - oldest.time) : 0
    const secondsLeft = total !== undefined && bytesPerSecond > 0 ? (total - transferred) / bytesPerSecond : undefined
    return { transferred, total, done: false, bytesPerSecond, secondsLeft }
  }
}

import { afterCallback, nextTurn } from '../wire/real-time.js'

/** An exchange that has its response's head. */
export interface Answered {
  /** Gives the caller the response, unless that has been done. */
  handOver(): void
}

let answered: Answered[] = []
let countInLastTurn = 1

/**
 * Hands a response over at the end of this turn of the event loop, with all the others that came in that turn. Their
 * promises then pass each stage together, while its code is in the processor's caches. By then a small body has come
 * too, and the codec has closed a connection that cannot be kept.
 */
export function handOverAtEndOfTurn(exchange: Answered): void {
  if (answered.push(exchange) === 1) nextTurn(handOverAll)
}

/** For a response that is whole. While responses come one to a turn, waiting would only delay the caller's next request. */
export function handOverIfAlone(exchange: Answered): void {
  if (answered.length === 1 && countInLastTurn === 1) afterCallback(handOver, exchange)
}

function handOverAll(): void {
  const due = answered
  answered = []
  countInLastTurn = due.length
  due.forEach(handOver)
}

function handOver(exchange: Answered): void {
  exchange.handOver()
}

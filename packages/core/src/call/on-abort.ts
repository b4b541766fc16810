import { LinkedList } from '../linked-list.js'

interface Watch {
  readonly listeners: LinkedList<() => void>
  readonly notify: () => void
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>()

/**
 * Calls `listener` when `signal` aborts, or now if it has. Returns a function that removes it. However many calls
 * share a signal, it gets one listener: more would be slow to remove, and make Node warn of a leak.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) {
    listener()
    return () => {}
  }
  const { listeners, notify } = watches.get(signal) ?? startWatch(signal)
  const entry = listeners.add(listener)
  return () => {
    if (!entry.remove() || listeners.size > 0) return
    watches.delete(signal)
    signal.removeEventListener('abort', notify)
  }
}

function startWatch(signal: AbortSignal): Watch {
  const listeners = new LinkedList<() => void>()
  const notify = () => {
    // Newest first: canceling an old call frees its slot, and would start a newer one that is about to be canceled.
    for (const listener of listeners.toArray().reverse()) listener()
  }
  const watch = { listeners, notify }
  watches.set(signal, watch)
  signal.addEventListener('abort', notify, { once: true })
  return watch
}

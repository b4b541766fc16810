interface WarningHost {
  process?: { emitWarning?(message: string, options: { type: string; detail?: string }): void }
}

/** Reports what no caller can be told, such as a listener that threw: a process warning, or the console in a browser. */
export function warn(message: string, cause?: unknown): void {
  const host = (globalThis as WarningHost).process
  const detail = cause instanceof Error ? cause.stack : typeof cause === 'string' ? cause : undefined
  if (host?.emitWarning) host.emitWarning(message, { type: 'WirecallWarning', detail })
  else console.warn(`Wirecall: ${message}`, cause ?? '')
}

/** Runs a user's callback whose failure, thrown or rejected, must not reach the call. */
export function runCallback(description: string, callback: () => unknown): void {
  const report = (error: unknown) => warn(`${description} threw`, error)
  try {
    const result = callback()
    if (result instanceof Promise) result.catch(report)
  } catch (error) {
    report(error)
  }
}

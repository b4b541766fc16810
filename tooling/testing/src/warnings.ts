/** Collects what is given to `process.emitWarning`, in place of printing it, until `stop()`. */
export function captureWarnings(): { messages: string[]; stop(): void } {
  const original = process.emitWarning
  const messages: string[] = []
  process.emitWarning = (warning: string | Error) => {
    messages.push(String(warning))
  }
  return {
    messages,
    stop() {
      process.emitWarning = original
    },
  }
}

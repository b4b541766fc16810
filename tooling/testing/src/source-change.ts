/** Text to replace in one source file as it is loaded. The file itself is never written. */
export interface SourceChange {
  readonly file: string
  readonly from: string
  readonly to: string
}

/** The environment variable that holds a `SourceChange`, as JSON. */
export const SOURCE_CHANGE = 'WIRECALL_SOURCE_CHANGE'

/** `code` with the change that the environment asks for; `undefined` if that is for no file or another. */
export function changedSource(file: string, code: string): string | undefined {
  const change: SourceChange | null = JSON.parse(process.env[SOURCE_CHANGE] ?? 'null')
  return change?.file === file ? code.replace(change.from, () => change.to) : undefined
}

type Code = 'INVALID_ARGUMENT' | 'DIRECTORY_LOCKED' | 'CLOSED' | 'VALUE_CUT_SHORT'

/** A failure that the store itself finds. Those of the file system pass through as Node reports them. */
export class DiskLruError extends Error {
  override name = 'DiskLruError'
  readonly code: Code

  constructor(code: Code, message: string) {
    super(message)
    this.code = code
  }
}

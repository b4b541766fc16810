type Code = 'INVALID_ARGUMENT' | 'KEY_TOO_LONG' | 'DIRECTORY_LOCKED' | 'INTERRUPTED' | 'CLOSED' | 'VALUE_CUT_SHORT'

/** A failure that the store itself finds. Those of the file system pass through as Node reports them. */
export class DiskLruError extends Error {
  /** Always `DiskLruError`, which tells it from an error of the file system. */
  override name = 'DiskLruError'
  /** A stable name for the cause. Test this, and not the message. */
  readonly code: Code
  /** As on Wirecall's other errors, where one of their kinds fits. */
  readonly kind: 'limit' | undefined

  constructor(code: Code, message: string) {
    super(message)
    this.code = code
    this.kind = code === 'KEY_TOO_LONG' ? 'limit' : undefined
  }
}

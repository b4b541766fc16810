/**
 * `undefined` if `text` is not a URL. Use it in place of `URL.canParse`: once Node 20 has optimized a call of that, it
 * refuses a host with a Latin-1 letter, such as münchen.example.
 */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

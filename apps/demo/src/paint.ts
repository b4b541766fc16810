const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 }

export type Style = keyof typeof CODES
export type Paint = (style: Style, text: string) => string

/** Colors only a terminal, and not that if `NO_COLOR` is set. */
export function paintFor(stream: { readonly isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const hasColor = stream.isTTY && !env.NO_COLOR && env.TERM !== 'dumb'
  return (style, text) => (hasColor && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text)
}

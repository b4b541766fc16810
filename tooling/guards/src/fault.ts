import { fileURLToPath } from 'node:url'

/** Something that HTTP clients are known to get wrong. */
export interface Fault {
  /** What Wirecall does instead. */
  readonly rule: string
  readonly guards: readonly Guard[]
}

/** Code that keeps a fault away. Files are named as `package/file`, without `src` or an extension. */
export interface Guard {
  readonly in: string
  /** Text that is in the file once, and what would stand there without the guard. */
  readonly change: readonly [from: string, to: string]
  /** A test file, and a part of the title of the tests that must then fail. */
  readonly fails: readonly [file: string, title: string]
  /** Set if the guard belongs to one protocol, or to neither. Otherwise the tests must fail over each. */
  readonly only?: 'http/1.1' | 'h2' | 'neither'
}

/** Some of the tests in one file. */
export interface Selection {
  readonly label: string
  readonly file: string
  readonly pattern: RegExp
}

export function pathOf(name: string, extension = 'ts'): string {
  return fileURLToPath(new URL(`../../../packages/${name.replace('/', '/src/')}.${extension}`, import.meta.url))
}

/** The tests that must fail without `guard`: at least one from each selection. */
export function selectionsOf({ fails: [name, title], only }: Guard): Selection[] {
  const file = pathOf(name, 'test.ts')
  const select = (label: string, condition: string) => ({
    label,
    file,
    pattern: new RegExp(`^${condition}.*${title.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`),
  })
  if (only === 'neither') return [select('over neither', '')]
  // The tests of one codec do not all name their protocol.
  if (only) return [select(`over ${only}`, `(?!.*over ${only === 'h2' ? 'http' : 'h2'})`)]
  return ['http/1.1', 'h2'].map((protocol) => select(`over ${protocol}`, `(?=.*over ${protocol})`))
}

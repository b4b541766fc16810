import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Manifest {
  readonly name: string
  readonly dependencies?: Readonly<Record<string, string>>
  readonly peerDependencies?: Readonly<Record<string, string>>
}

export const root = fileURLToPath(new URL('../../..', import.meta.url))

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'))
}

export const packages = readdirSync(join(root, 'packages')).map((folder) => {
  const directory = join(root, 'packages', folder)
  return { folder, directory, manifest: readManifest(directory) }
})

/** The pages of the manual, by their paths from the root. */
export const manual = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

/** The TypeScript blocks of a Markdown file, by its path from the root. */
export function codeBlocks(file: string): string[] {
  return Array.from(
    readFileSync(join(root, file), 'utf8').matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms),
    ([, code = '']) => code,
  )
}

/** Gives what a command prints. It runs as in a user's shell, without what the test script put in the environment. */
export function run(directory: string, command: string, ...args: string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:npm_package|npm_lifecycle|NODE_PATH|VITEST)/.test(name)),
  )
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd: directory, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed\n${stdout}\n${stderr}`))
      else resolve(stdout)
    })
  })
}

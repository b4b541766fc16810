import { relative } from 'node:path'
import { parseArgs } from 'node:util'
import { describeUnknownOption } from '@wirecall/core/internal'
import { oneLine, type Warning } from './document/problems.js'
import { type GenerateOptions, type GenerateResult, generate } from './generate.js'

const HELP = `Writes a typed Wirecall client from an OpenAPI or Swagger document.

Usage: wirecall-openapi <file or URL> --out <folder> [options]

  --out <folder>       Where to write. Files that this command did not write are left alone
  --name <Name>        Shop gives createShop. By default, the document's title
  --schemas zod        Check bodies at run time, with Zod 4
  --dates              Give a Date for each date-time
  --only <a,b>         Keep only these tags or operations. May be repeated
  --check              Write nothing, and fail if the output is out of date
  --strict             Fail on any warning, and list them all
  --allow-host <host>  Let a $ref or redirect lead to this host too. May be repeated
  --help               Show this`

const FLAGS = {
  out: { type: 'string', short: 'o' },
  name: { type: 'string' },
  schemas: { type: 'string' },
  dates: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  check: { type: 'boolean' },
  strict: { type: 'boolean' },
  'allow-host': { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const

/** More would push the summary, and the first of them, off the screen. */
const WARNINGS_SHOWN = 50

type Terminal = Pick<Console, 'log' | 'error'>

/** Runs `wirecall-openapi`, and gives its exit code: 1 for a failure, and 2 for a mistake in the arguments. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  let options: GenerateOptions | undefined
  try {
    options = readArguments(args)
    if (!options) terminal.log(HELP)
    return options ? report(await generate(options), options, terminal) : 0
  } catch (error) {
    const { message, warnings } = error as Error & { warnings?: readonly Warning[] }
    for (const warning of warnings ?? []) terminal.error(`error: ${warning.place}: ${warning.message}`)
    const problem = warnings ? `--strict found ${count(warnings.length, 'problem')}. Nothing was written` : message
    terminal.error(`error: ${oneLine(problem)}`)
    return options ? 1 : 2
  }
}

function readArguments(args: string[]): GenerateOptions | undefined {
  const unknown = Object.keys(parseArgs({ args, options: FLAGS, strict: false }).values).find(
    (flag) => !(flag in FLAGS),
  )
  if (unknown) throw new Error(`${describeUnknownOption('wirecall-openapi', unknown, Object.keys(FLAGS))} (see --help)`)
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  const { help, out, schemas, 'allow-host': allowHosts, ...others } = values
  const [input, extra] = positionals
  if (help) return undefined
  if (extra !== undefined) throw new Error(`give one document, not both ${input} and ${extra}. In --only, use commas`)
  if (!input || !out)
    throw new Error('give a document and a folder: wirecall-openapi shop.yaml --out src/shop (see --help)')
  return { input, out, schemas: schemas as 'zod', allowHosts, ...others }
}

function report(result: GenerateResult, { out, check }: GenerateOptions, terminal: Terminal): number {
  const { name, methods, types, changed, warnings } = result
  for (const { place, message } of warnings.slice(0, WARNINGS_SHOWN)) terminal.error(`warning: ${place}: ${message}`)
  if (warnings.length > WARNINGS_SHOWN) {
    terminal.error(`warning: ${warnings.length - WARNINGS_SHOWN} more are not shown. --strict lists them all`)
  }
  if (check && changed.length > 0) {
    terminal.error(`error: out of date: ${changed.join(', ')}. Run the same command without --check`)
    return 1
  }
  const counts = [count(methods.length, 'method'), count(types, 'type'), count(warnings.length, 'warning')].join(', ')
  const path = relative('.', `${out}/index.js`).replaceAll('\\', '/')
  terminal.log(`${changed.length > 0 ? `Wrote ${name} to ${out}` : `${name} in ${out} is up to date`}: ${counts}.`)
  terminal.log(`\n  import { create${name} } from '${path.startsWith('../') ? path : `./${path}`}'\n`)
  return 0
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

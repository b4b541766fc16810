// Measures this generator and three others on GitHub's document: the CPU seconds to generate, and to compile the output.
// It runs the built command, so run `pnpm build` first. The argument is the number of rounds.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { withPackages } from './download.js'

const rounds = Number(process.argv[2] ?? 5)
const packages = fileURLToPath(new URL('../..', import.meta.url))
const document = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json')
const folder = withPackages('peers', [
  'node@24',
  'typescript@5.9.3',
  '@types/node@24',
  'openapi-typescript@7.13.0',
  '@hey-api/openapi-ts@0.99.0',
  'orval@8.48.0',
])
const node = join(folder, 'node_modules/node/bin/node')
const installed = (command: string) => join(folder, 'node_modules/.bin', command)

/** By generator: its command with nothing but an input and an output. */
const COMMANDS: Record<string, (out: string) => string[]> = {
  wirecall: (out) => [join(packages, 'openapi/dist/bin.js'), document, '--out', out, '--name', 'GitHub'],
  'openapi-typescript': (out) => [installed('openapi-typescript'), document, '--output', `${out}/index.ts`],
  'hey-api': (out) => [installed('openapi-ts'), '--input', document, '--output', `./${out}`],
  orval: (out) => [installed('orval'), '--input', document, '--output', `${out}/index.ts`],
}
const COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'Preserve',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: ['node'],
}

const usage = join(folder, 'usage.txt')
const meter = join(folder, 'meter.cjs')
writeFileSync(
  meter,
  `if (require('node:worker_threads').isMainThread) process.on('exit', () => {
    const { user, system } = process.cpuUsage()
    require('node:fs').appendFileSync(${JSON.stringify(usage)}, (user + system) / 1e6 + ' ')
  })`,
)

/** Runs Node, and counts all its threads and any Node that it starts. */
function measure(args: string[]) {
  writeFileSync(usage, '')
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(meter)}` }
  const { status, stdout, stderr } = spawnSync(node, args, { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 28 })
  const parts = readFileSync(usage, 'utf8').split(' ')
  return { seconds: parts.reduce((sum, part) => sum + Number(part), 0), status, text: stdout + stderr }
}

const link = join(folder, 'node_modules/wirecall')
rmSync(link, { force: true })
symlinkSync(join(packages, 'wirecall'), link, 'junction')

const rows = Object.entries(COMMANDS).map(([name, command]) => {
  return { name, command, generate: [] as number[], tsc: [] as number[], errors: 0 }
})
// The generators take turns, so that a busy moment costs them all alike.
for (let round = 1; round <= rounds; round++) {
  for (const row of rows) {
    const out = `output/${row.name}`
    rmSync(join(folder, out), { recursive: true, force: true })
    mkdirSync(join(folder, out), { recursive: true })
    const generated = measure(row.command(out))
    if (generated.status !== 0) throw new Error(`${row.name} failed: ${generated.text}`)
    writeFileSync(join(folder, out, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }))
    const compiled = measure([installed('tsc'), '--project', out])
    row.generate.push(generated.seconds)
    row.tsc.push(compiled.seconds)
    row.errors = compiled.text.match(/error TS\d+/g)?.length ?? 0
    console.error(`${round}: ${row.name} ${generated.seconds.toFixed(2)} s, tsc ${compiled.seconds.toFixed(2)} s`)
  }
}

function bundle(name: string, contents: string): string {
  const outfile = join(folder, 'output', `${name}.mjs`)
  const stdin = { contents, resolveDir: join(folder, 'output/wirecall') }
  buildSync({ stdin, outfile, bundle: true, minify: true, format: 'esm', packages: 'external' })
  return outfile
}

const creating = bundle(
  'create',
  `import { createGitHub } from './index.js'
  for (const _ of [1, 2]) {
    const start = performance.now()
    createGitHub()
    console.log(performance.now() - start)
  }`,
)
const run = (...args: string[]) => execFileSync(node, args, { encoding: 'utf8' }).trim()
const creations = Array.from({ length: rounds }, () => run(creating).split('\n').map(Number))
const single = readFileSync(bundle('single', "export { reposGet } from './index.js'"))

const range = (values: number[]) => `${Math.min(...values).toFixed(1)}–${Math.max(...values).toFixed(1)}`
console.log(`Node ${run('--version')}, ${cpus().length} × ${cpus()[0]?.model}, ${rounds} rounds\n`)
console.log('| Generator | Generate, CPU s | tsc, CPU s | Compile errors |\n| --- | --- | --- | --- |')
for (const row of rows) console.log(`| ${row.name} | ${range(row.generate)} | ${range(row.tsc)} | ${row.errors} |`)
const [ours, typesAlone] = rows.map((row) => row.tsc) as [number[], number[]]
const ratios = ours.map((seconds, round) => seconds / (typesAlone[round] as number)).sort((a, b) => a - b)
console.log(`\ntsc, against openapi-typescript in each round: ${ratios.map((ratio) => ratio.toFixed(2)).join(', ')}`)
const [first, second] = [0, 1].map((index) => range(creations.map((times) => times[index] as number)))
console.log(`createGitHub(): ${first} ms the first time, which also makes the engine, and ${second} ms the second`)
console.log(`A bundle of one endpoint, without Wirecall itself: ${single.length} bytes`)

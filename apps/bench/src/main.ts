import { writeFile } from 'node:fs/promises'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { bundleSize } from './bundle-size.js'
import { drawChart } from './chart.js'
import { figure, reportQueue, reportScenario } from './report.js'
import { type Result, runQueue, runScenario } from './run-scenario.js'
import { SCENARIOS } from './scenarios.js'
import { startBenchServer } from './server.js'
import { buildWorkers } from './workers.js'

const NAMES = [...Object.keys(SCENARIOS), 'queue', 'size']
const USAGE = `Usage: pnpm bench [--rounds 9] [--write | scenario…]

Scenarios: ${NAMES.join(', ')}. Needs nginx.
--write runs them all, and saves the figures and the chart in docs/benchmarks.`

const options = {
  rounds: { type: 'string', default: '9' },
  write: { type: 'boolean' },
  help: { type: 'boolean' },
} as const
const { values, positionals } = parseArgs({ options, allowPositionals: true })
const rounds = Number(values.rounds)
const isValid = rounds >= 1 && positionals.every((name) => NAMES.includes(name) && !values.write)
if (values.help || !isValid) {
  console.log(USAGE)
  process.exit(isValid ? 0 : 1)
}

const major = Number.parseInt(process.versions.node, 10)
const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${rounds} rounds`
const sections: string[] = []
const results: Result[] = []
const add = (section: string) => {
  sections.push(section)
  console.log(`${section}\n`)
}

await buildWorkers()
await using nginx = await startBenchServer()
add(`${machine}.`)
for (const name of positionals.length > 0 ? positionals : NAMES) {
  const scenario = SCENARIOS[name]
  if (name === 'queue') add(reportQueue(await runQueue(nginx, rounds)))
  else if (!scenario) add(`### Browser bundle\n\n${figure((await bundleSize()) / 1000)} kB, minified and gzipped.`)
  else if (major < (scenario.leastNode ?? 0))
    add(`### ${scenario.title}\n\nNot run: it needs Node ${scenario.leastNode}.`)
  else {
    const result = await runScenario(scenario, nginx, rounds)
    results.push(result)
    add(reportScenario(result))
  }
}

if (values.write) {
  const file = (extension: string) => new URL(`../../../docs/benchmarks/node-${major}.${extension}`, import.meta.url)
  const heading = `# Benchmarks on Node ${major}\n\nWritten by \`pnpm bench --write\`. The method is in [Performance](../performance.md).`
  await writeFile(file('svg'), drawChart(results, `Calls a second. ${machine}`))
  await writeFile(
    file('md'),
    `${[heading, `![Calls a second](node-${major}.svg)`, ...sections].join('\n\n').replaceAll('\n### ', '\n## ')}\n`,
  )
}

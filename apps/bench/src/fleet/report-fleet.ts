import { median } from '../report.js'
import type { CostSample } from './run-cost.js'
import type { FAULTS, FaultSample } from './run-faults.js'

export interface FaultResult {
  readonly fault: keyof typeof FAULTS
  readonly label: string
  readonly samples: readonly FaultSample[]
}

function range(values: readonly number[], digits: number): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => value.toFixed(digits))
  return least === most ? `${least}` : `${least}–${most}`
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function reportFaults(results: readonly FaultResult[]): string {
  const rows = results.map(({ fault, label, samples }, index) => [
    results[index - 1]?.fault === fault ? '' : fault,
    label,
    samples.some(({ failed }) => failed > 0)
      ? `${range(
          samples.map(({ failed, calls }) => (100 * failed) / calls),
          2,
        )}%`
      : 'None',
    // A restart resets an instance's count.
    fault === 'Each is killed and restarted'
      ? ''
      : `${range(
          samples.map(({ share }) => 100 * share),
          1,
        )}%`,
    `${range(
      samples.map(({ p99 }) => p99),
      0,
    )} ms`,
  ])
  return table(['Fault', 'Client', 'Calls that fail', 'Requests to the first', 'p99'], rows)
}

export function reportCost(sets: readonly (readonly CostSample[])[]): string {
  const rows = (sets[0] ?? []).map(({ label }) => {
    const own = sets.flat().filter((sample) => sample.label === label)
    return [
      label,
      `${range(
        own.map(({ cpuPerCall }) => cpuPerCall),
        0,
      )} µs`,
      `${median(own, 'rate').toFixed(2)}× (${range(
        own.map(({ rate }) => rate),
        2,
      )})`,
    ]
  })
  return table(['Client', 'CPU time for a call', 'Calls for the same CPU time'], rows)
}

const [WIDTH, LABEL, BAR, ROW, HEADING] = [720, 170, 470, 20, 34]
const PANELS = [
  ['The first answers 503', 'requests that it gets', 'share', 100, '%'],
  ['The first takes 200 ms', 'p99', 'p99', 1, ' ms'],
] as const

/** Bars of medians. Each panel has its own scale. */
export function drawFleetChart(results: readonly FaultResult[], caption: string): string {
  const shapes = [`<text x="12" y="22" fill="#57606a">${caption}</text>`]
  let y = 24
  for (const [fault, title, key, factor, unit] of PANELS) {
    const bars = results
      .filter((result) => result.fault === fault)
      .map(({ label, samples }) => ({ label, value: factor * median(samples, key) }))
    const most = Math.max(...bars.map(({ value }) => value))
    y += HEADING
    shapes.push(`<text x="12" y="${y - 6}" font-weight="bold">${fault}: ${title}</text>`)
    for (const [index, { label, value }] of bars.entries()) {
      const length = Math.max(1, Math.round((value / most) * BAR))
      shapes.push(
        `<text x="${LABEL - 8}" y="${y + 13}" text-anchor="end">${label}</text>`,
        `<rect x="${LABEL}" y="${y + 2}" width="${length}" height="${ROW - 5}" fill="${index ? '#afb8c1' : '#0969da'}"/>`,
        `<text x="${LABEL + length + 6}" y="${y + 13}">${value.toFixed(value < 10 ? 1 : 0)}${unit}</text>`,
      )
      y += ROW
    }
  }
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 12}" font-family="sans-serif" font-size="13">`
  return `${[open, '<rect width="100%" height="100%" fill="#fff"/>', ...shapes, '</svg>'].join('\n')}\n`
}

import { figure, median } from './report.js'
import type { Result } from './run-scenario.js'

const [WIDTH, LABEL, BAR, ROW, HEADING] = [720, 130, 510, 20, 34]

/** Bars of calls a second. Each scenario has its own scale. */
export function drawChart(results: readonly Result[], caption: string): string {
  const shapes = [`<text x="12" y="22" fill="#57606a">${caption}</text>`]
  let y = 24
  for (const { scenario, entries } of results.filter(({ scenario }) => scenario.kind === 'calls')) {
    y += HEADING
    shapes.push(`<text x="12" y="${y - 6}" font-weight="bold">${scenario.title}</text>`)
    const rates = entries
      .map(({ label, sets }) => ({ contender: label, rate: median(sets.flat(), 'perSecond') }))
      .sort((a, b) => b.rate - a.rate)
    for (const { contender, rate } of rates) {
      const length = Math.round((rate / (rates[0]?.rate ?? rate)) * BAR)
      shapes.push(
        `<text x="${LABEL - 8}" y="${y + 13}" text-anchor="end">${contender}</text>`,
        `<rect x="${LABEL}" y="${y + 2}" width="${length}" height="${ROW - 5}" rx="2" fill="${contender === 'wirecall' ? '#0969da' : '#afb8c1'}"/>`,
        `<text x="${LABEL + length + 6}" y="${y + 13}">${figure(rate)}</text>`,
      )
      y += ROW
    }
  }
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 12}" font-family="sans-serif" font-size="13">`
  return `${[open, '<rect width="100%" height="100%" fill="#fff"/>', ...shapes, '</svg>'].join('\n')}\n`
}

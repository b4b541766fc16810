// Prints the last line of a CI run. A test counts once, and has passed only if it did on every Node that ran it.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [reports, failedSteps] = process.argv.slice(2)
const passes = new Map()
for (const report of readdirSync(reports)) {
  for (const { name, assertionResults } of JSON.parse(readFileSync(join(reports, report), 'utf8')).testResults) {
    const seen = new Map()
    for (const { fullName, status } of assertionResults) {
      if (status !== 'passed' && status !== 'failed') continue
      seen.set(fullName, (seen.get(fullName) ?? 0) + 1)
      const key = `${name} ${fullName} ${seen.get(fullName)}`
      passes.set(key, status === 'passed' && passes.get(key) !== false)
    }
  }
}

const passed = [...passes.values()].filter(Boolean).length
// A step that fails with no failing test, such as the lint, counts as one failure.
const failed = Math.max(passes.size - passed, Number(failedSteps))
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 || passed === 0 ? 1 : 0

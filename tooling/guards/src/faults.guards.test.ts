import { describe, test } from 'vitest'
import { pathOf, selectionsOf } from './fault.js'
import { FAULTS } from './faults.js'
import { runTests } from './run-tests.js'

const matches =
  ({ file, pattern }, status) =>
  (result) =>
    result.file === file && pattern.test(result.title) && result.status === status

// Or a failure below could be the fault of the short timeout.
test('with every guard in place, the same tests pass', async ({ expect }) => {
  const selections = FAULTS.flatMap(({ guards }) => guards.flatMap(selectionsOf))
  const results = await runTests(selections)
  expect(results.filter(({ status }) => status === 'failed')).toEqual([])
  expect(selections.filter((selection) => !results.some(matches(selection, 'passed')))).toEqual([])
})

for (const { rule, guards } of FAULTS) {
  for (const guard of guards) {
    const [from, to] = guard.change
    describe.concurrent(`${rule}. Without ${JSON.stringify(from)} in ${guard.in}`, () => {
      for (const selection of selectionsOf(guard)) {
        test(`a test fails ${selection.label}`, async ({ expect }) => {
          const results = await runTests([selection], { file: pathOf(guard.in), from, to })
          const failed = results.find(matches(selection, 'failed'))
          expect(failed, 'no test failed').toBeDefined()
          expect(failed.failure, 'the change broke the code itself').not.toMatch(/^(?:Reference|Syntax)Error/)
        })
      }
    })
  }
}

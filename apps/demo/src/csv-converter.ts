import { type ConverterFactory, Format, type StandardSchema } from 'wirecall/core'

// A format of one's own needs nothing but `core`.
const Csv = new Format('csv')

/** Rows of comma-separated values, by the names in the first line. */
export const csv = <Input, Output>(rows: StandardSchema<Input, Output>) => Csv.of(rows)

export const csvConverter: ConverterFactory = {
  name: 'csv',
  responseBody: (type) =>
    Csv.matches(type) ? { accept: 'text/csv', convert: async ({ body }) => toRecords(await body.text()) } : undefined,
}

// Enough for the tracker, which quotes nothing. For other servers, call a CSV library here.
function toRecords(text: string): Record<string, string | undefined>[] {
  const [names = [], ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','))
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])))
}

// Checks each package under the preset that its tsconfig.json names. One program for each preset takes a fraction of
// the time of one for each package, which would check `core` thirty times.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'

const configs = ['packages', 'apps', 'tooling']
  .flatMap((group) => readdirSync(group).map((name) => resolve(group, name, 'tsconfig.json')))
  .filter((config) => existsSync(config))

const host = {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'))
  },
}

const programs = new Map()
for (const config of configs) {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(config, {}, host)
  const key = JSON.stringify(JSON.parse(readFileSync(config, 'utf8')))
  const program = programs.get(key) ?? { rootNames: [], options, configFileParsingDiagnostics: [] }
  program.rootNames.push(...fileNames)
  program.configFileParsingDiagnostics.push(...errors)
  programs.set(key, program)
}

const formatHost = ts.createCompilerHost({})
for (const program of programs.values()) {
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(program))
  process.stdout.write(ts.formatDiagnostics(diagnostics, formatHost))
  if (diagnostics.length > 0) process.exitCode = 1
}

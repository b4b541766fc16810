import { join, relative } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, root } from './workspace.js'

const entryOf = ({ directory }) => join(directory, 'src/index.ts')
const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/')

const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
const program = ts.createProgram(packages.map(entryOf), { ...options, types: [] })
const checker = program.getTypeChecker()

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

/** Asks what an editor asks, so a comment that a member inherits counts, and a `//` comment does not. */
const showsText = (symbol) =>
  symbol.getDocumentationComment(checker).length > 0 ||
  symbol.getJsDocTags(checker).some(({ name, text }) => name === 'deprecated' && text)

const isHidden = (member) =>
  // The build strips these from the published types.
  ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal') ||
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  (member.name && (ts.isPrivateIdentifier(member.name) || ts.isComputedPropertyName(member.name)))

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)

/** A type that is written out on one line shows whole in the hover of what has it. */
const isInline = ({ parent }) => ts.isTypeLiteralNode(parent) && !parent.getText().includes('\n')

/** The parts of a declaration that its user meets: no bodies, and no types that are only matched against or looked into. */
function visibleParts(node) {
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType]
  if (ts.isTypePredicateNode(node)) return []
  if (ts.isIndexedAccessTypeNode(node) || node.operator === ts.SyntaxKind.KeyOfKeyword) return []
  const parts = []
  ts.forEachChild(node, (child) => {
    if (child !== node.body && !(child === node.initializer && node.type)) parts.push(child)
  })
  return parts
}

/** Each export with no comment, and each such member of any type of ours that an export leads to. */
function uncommented(entry) {
  const found = new Set()
  const seen = new Set()
  const demand = (symbol, node) => {
    if (showsText(symbol)) return
    const file = node.getSourceFile()
    const { line } = file.getLineAndCharacterOfPosition(node.getStart())
    found.add(`${relative(root, file.fileName)}:${line + 1} ${symbol.name}`)
  }
  const follow = (symbol) => symbol && original(symbol).declarations?.filter(isOurs).forEach(visit)
  function visit(node) {
    if (seen.has(node)) return
    seen.add(node)
    if (isMember(node)) {
      if (isHidden(node)) return
      // `name?: never` only rules a combination out.
      if (node.name && !isInline(node) && node.type?.kind !== ts.SyntaxKind.NeverKeyword) {
        demand(checker.getSymbolAtLocation(node.name), node)
      }
    }
    if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName))
    if (ts.isExpressionWithTypeArguments(node)) follow(checker.getSymbolAtLocation(node.expression))
    visibleParts(node).forEach(visit)
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
  expect(exported).not.toEqual([])
  for (const symbol of exported.map(original)) {
    demand(symbol, symbol.declarations[0])
    follow(symbol)
  }
  return [...found]
}

test.each(packages)('every export, option and member of $folder shows a comment on hover', (each) => {
  expect(uncommented(entryOf(each))).toEqual([])
})

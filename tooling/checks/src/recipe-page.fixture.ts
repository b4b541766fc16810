import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

/** What the blocks of a page hold, by the page's path from the root. */
export function readRecipe(page) {
  const blocks = [...readFileSync(join(root, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
  const inLanguage = (...names) => blocks.filter(([, name]) => names.includes(name)).map(([, , text]) => text)
  return {
    programs: inLanguage('ts', 'js'),
    /** Each is named by a comment on its first line. */
    files: Object.fromEntries(inLanguage('yaml', 'html').map((text) => [/\w+\.\w+/.exec(text)[0], text])),
    /** The arguments of each `wirecall-openapi` command. */
    generate: inLanguage('sh').flatMap((text) =>
      Array.from(text.matchAll(/^npx wirecall-openapi (.*)$/gm), ([, args]) => args.split(' ')),
    ),
    /** What the page says is printed. An ellipsis stands for what differs between runs. */
    outputs: inLanguage('text').map((text) => {
      const parts = text.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      return new RegExp(`^${parts.join('.*')}$`)
    }),
  }
}

/** The origins of the URLs in `text`. */
export const originsIn = (text) => [...new Set(text.match(/\b(?:https?|wss?):\/\/[^\s/'"`]+/g))]

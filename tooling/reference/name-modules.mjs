import { Converter } from 'typedoc'

/** A TypeDoc plugin that names each module as users import it, and not by its folder. */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = `wirecall/${module.name}`.replace(/(?:\/wirecall)?\/src$/, '')
  })
}

// Loaded before a recipe. It ends the process before any look-up, and before any connection but to the test's own
// servers. That covers what the recipe's text does not show, such as an SDK's default URL.
import dns from 'node:dns'
import { writeSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { Socket } from 'node:net'

const allowed = process.env.OWN_SERVERS.split(',')

// An exception would not do: the recipe might catch it.
function stop(deed) {
  writeSync(2, `The recipe tried to ${deed}\n`)
  process.exit(70)
}

for (const owner of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
  for (const name of Object.getOwnPropertyNames(owner).filter((name) => /^(?:lookup|resolve|reverse)/.test(name))) {
    owner[name] = (host) => stop(`look up ${host}`)
  }
}
syncBuiltinESMExports()

const { connect } = Socket.prototype
Socket.prototype.connect = function (...args) {
  // net.connect() passes its arguments on as one array.
  const [{ host, port, path }] = args.flat()
  const target = path || `${host}:${port}`
  if (!allowed.includes(target)) stop(`connect to ${target}`)
  return connect.apply(this, args)
}

// `at` and `hasAt` with a literal path.
import { pathIn } from './literals.js'
import { followPath, isWorthFollowing, type Writer } from './steps.js'

export const writeAt: Writer = ({ ownName, args, imported }) => {
  const path = pathIn(args[0])
  if (!isWorthFollowing(path)) return undefined
  const at = imported('at')
  const body = followPath(path, {
    wholePath: `${at}(value, path, fallback)`,
    restOfPath: steps => `${at}(value, ${steps}, fallback)`,
    missing: 'fallback',
  })
  return `function ${ownName}(value, path, fallback) { ${body} return value === void 0 ? fallback : value }`
}

export const writeHasAt: Writer = ({ ownName, args, imported }) => {
  const path = pathIn(args[0])
  if (!isWorthFollowing(path)) return undefined
  const hasAt = imported('hasAt')
  // Like `hasAt`, this reads the last step too, so the same getters run.
  const body = followPath(path, {
    wholePath: `${hasAt}(value, path)`,
    restOfPath: steps => `${hasAt}(value, ${steps})`,
    missing: 'false',
  })
  return `function ${ownName}(value, path) { ${body} return true }`
}

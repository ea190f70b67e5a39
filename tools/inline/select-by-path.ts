// `pluck`, `keyBy`, `groupBy`, `maxBy` and `minBy` with a literal path. The path becomes a callback that reads it.
import { textOf } from '../syntax/nodes.js'
import { bare, pathIn, quoted } from './literals.js'
import { followPath, isWorthFollowing, type Writer } from './steps.js'

export const writeSelector: Writer = ({ name, ownName, args, imported }) => {
  const path = pathIn(args[0])
  if (!isWorthFollowing(path)) return undefined
  const isSingleName = textOf(bare(args[0])) === path.steps[0]
  const at = imported('at')
  const body = followPath(path, {
    wholePath: `${at}(value, ${quoted(path.wholeText ?? path.steps)})`,
    restOfPath: steps => `${at}(value, ${steps})`,
    // These functions read a single name without asking for it first, which a Proxy with a `get` trap can notice.
    missing: isSingleName ? `value[${quoted(path.steps[0])}]` : 'void 0',
  })
  const withCallback = imported(name === 'pluck' ? 'map' : name)
  return [
    `function ${ownName}Read(value) { ${body} return value }`,
    `function ${ownName}(subject) { return ${withCallback}(subject, ${ownName}Read) }`,
  ].join(' ')
}

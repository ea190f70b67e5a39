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
  const read = `${ownName}Read`
  const call = name === 'pluck' ? pluckWith(read, imported('map')) : `return ${imported(name)}(subject, ${read})`
  return `function ${read}(value) { ${body} return value } function ${ownName}(subject) { ${call} }`
}

/** Inside `map`, V8 would call the reader for each item. With a loop next to it, V8 merges the two. */
const pluckWith = (read: string, map: string): string =>
  [
    `if (!Array.isArray(subject)) return ${map}(subject, ${read});`,
    'var plucked = new Array(subject.length);',
    `for (var index = 0; index < plucked.length; index++) plucked[index] = ${read}(subject[index]);`,
    'return plucked',
  ].join(' ')

// `pick` with a literal array of keys, and no target.
import { keysIn, quoted } from './literals.js'
import { isOrdinaryKey, isUnusual, type Writer } from './steps.js'

export const writePick: Writer = ({ ownName, args, imported }) => {
  const keys = args.length === 1 ? keysIn(args[0]) : undefined
  if (!keys?.every(isOrdinaryKey)) return undefined
  return [
    `function ${ownName}(value, keys) {`,
    `if (${isUnusual(keys)} || Array.isArray(value)) return ${imported('pick')}(value, keys);`,
    'var picked = {};',
    ...keys.map(quoted).map(key => `if (${key} in value) picked[${key}] = value[${key}];`),
    'return picked }',
  ].join(' ')
}

import type { Program } from '@babel/types'
import { isMember, keyOf, textOf, unwrapped } from '../syntax/nodes.js'
import { parseFile } from '../syntax/parse.js'
import { anyOf } from '../syntax/search.js'
import { childOf, type NodePath, walk } from '../syntax/walk.js'
import { isOwnName } from './classes.js'
import { outline } from './outline.js'
import { isDestructuredTested, isReadTested } from './tested.js'

/** A place where code tests for a method's name. */
export interface TestedName {
  name: string
  line: number
}

/** A shorter text is parsed whole. */
const OUTLINED_FROM = 20_000
/** The tree of a longer text could take more than 300 MB. */
const LONGEST_PARSED = 2_000_000

const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*/m

/** After a dot or a quote, or where a destructuring pattern has its keys, which may be on a line after a comment. */
const AS_A_KEY = `(?<=(?:[.'"\`{,]|\\*/|//.*[\\n\\r])\\s*_[\\w$]+)`
const NOT_CALLED_OR_ENTERED = '(?![(.[])'

/** A read of a property: its name, the node that holds the name, and the object that is read, if that is known. */
interface Read {
  name?: string
  nameNode: NodePath
  object?: NodePath
  isTest(): boolean
}

function readAt(path: NodePath): Read | undefined {
  const { node, parent } = path
  if (isMember(node)) {
    const [nameNode, object] = [childOf(path, 'property'), childOf(path, 'object')]
    return { name: keyOf(node), nameNode, object, isTest: () => isReadTested(path) }
  }
  if (node.type === 'BinaryExpression' && node.operator === 'in') {
    const nameNode = unwrapped(childOf(path, 'left'))
    return { name: textOf(nameNode.node), nameNode, object: childOf(path, 'right'), isTest: () => true }
  }
  if (node.type === 'ObjectProperty' && parent?.node.type === 'ObjectPattern') {
    const holder = parent.parent as NodePath
    const object = holder.node.type === 'VariableDeclarator' && holder.node.init ? childOf(holder, 'init') : undefined
    return { name: keyOf(node), nameNode: path, object, isTest: () => isDestructuredTested(path) }
  }
  return undefined
}

function parseWithin(code: string, file: string): Program {
  if (code.length > LONGEST_PARSED) throw new Error('too large to parse')
  return parseFile(code, file).program
}

function parseAround(code: string, file: string, positions: number[]): Program {
  if (code.length < OUTLINED_FROM) return parseWithin(code, file)
  try {
    return parseWithin(outline(code, positions).replace(INLINE_MAP, ''), file)
  } catch {
    return parseWithin(code, file)
  }
}

/**
 * Returns a function that finds the tests of these names in a file. That function throws if it cannot parse the file.
 */
export function createSearch(names: readonly string[]): (code: string, file: string) => TestedName[] {
  if (!names.length) return () => []
  const mention = new RegExp(`${anyOf(names)}${AS_A_KEY}${NOT_CALLED_OR_ENTERED}(?<assigned>\\s*=(?!=))?`, 'g')
  return (code, file) => {
    const mentions = [...code.matchAll(mention)]
    // Parsing is slow, so skip a file that only assigns, as in `x._name = …`. But `{ _name = … }` may be a default
    // value.
    if (mentions.every(({ groups, index }) => groups?.assigned && code[index - 1] === '.')) return []
    const positions = mentions.map(({ index }) => index)
    const program = parseAround(code, file, positions)

    const sightings = new Map<string, TestedName>()
    walk({ node: program }, path => {
      const read = readAt(path)
      if (!read?.name || !names.includes(read.name) || !read.isTest()) return
      const { name, object, nameNode } = read
      const line = nameNode.node.loc?.start.line as number
      if (!object || !isOwnName(object, name)) sightings.set(`${name} ${line}`, { name, line })
    })
    return [...sightings.values()].sort((a, b) => a.line - b.line)
  }
}

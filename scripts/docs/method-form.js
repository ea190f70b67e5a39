// Doc comments show the function form. The manual shows the method too, by rewriting one statement of each example.
import ts from 'typescript'
import { splitStatements } from './statements.js'

/** Without a semicolon before it, a statement that starts with one of these is a block, or continues the line above. */
const AWKWARD_START = /^[{[(`/]/

const isNothing = node => node.kind === ts.SyntaxKind.NullKeyword || node.getText() === 'undefined'

function needsBrackets(node) {
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node) || ts.isOptionalChain(node)) return true
  if (ts.isNewExpression(node)) return !node.arguments
  return !ts.isLeftHandSideExpression(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node)
}

/** The outermost calls of `name` whose first argument can be a receiver, in order. */
function callsOf(name, node) {
  const [subject] = ts.isCallExpression(node) && node.expression.getText() === name ? node.arguments : []
  if (subject && !isNothing(subject) && !ts.isSpreadElement(subject)) return [node]
  return node.getChildren().flatMap(child => callsOf(name, child))
}

/** The statement with its calls as methods, or undefined when it has no such call. */
function rewrite({ kind, code }, { id, method }, variable) {
  const opening = kind === 'expression' ? '(' : ''
  const file = ts.createSourceFile('example.js', opening ? `(${code})` : code, ts.ScriptTarget.Latest, true)
  const calls = callsOf(id, file)
  if (!calls.length) return undefined
  let text = file.text
  let declaration = ''
  for (const call of calls.reverse()) {
    const [subject, next] = call.arguments
    let receiver = needsBrackets(subject) ? `(${subject.getText()})` : subject.getText()
    if (call.getStart() === opening.length && AWKWARD_START.test(receiver)) {
      declaration = `const ${variable} = ${subject.getText()}\n`
      receiver = variable
    }
    text = `${text.slice(0, call.getStart())}${receiver}.${method}(${text.slice(next?.getStart() ?? call.end - 1)}`
  }
  return declaration + (opening ? text.slice(1, -1) : text)
}

/**
 * The example, with the first statement that calls the function `id` calling its `method`. A literal that would
 * start the line is declared above it, under the name of the function's first parameter, so that it can be pasted.
 */
export function withMethodForm(example, { id, method, parameter }) {
  let variable = parameter
  while (new RegExp(`\\b${variable}\\b(?!:)`).test(example))
    variable = `the${variable[0].toUpperCase()}${variable.slice(1)}`
  const lines = example.split('\n')
  for (const statement of splitStatements(example)) {
    const rewritten = rewrite(statement, { id, method }, variable)
    if (rewritten === undefined) continue
    const rest = lines.slice(statement.line - 1).join('\n')
    return [...lines.slice(0, statement.line - 1), rest.replace(statement.code, () => rewritten)].join('\n')
  }
  return example
}

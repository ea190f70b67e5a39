import ts from 'typescript'
import { splitStatements } from '../../../scripts/docs/statements.js'

const CLAIM = /^(=>|throws\b)\s*(.*)$/s

/** Whether code holds a claim in a comment. Through the parser, so that one in a string does not count. */
function holdsClaim(code) {
  // Most statements have no such text at all, and parsing them all would be slow.
  if (!/\/[/*]\s*(?:=>|throws\b)/.test(code)) return false
  const file = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true)
  const commentsBefore = ({ pos }) => [
    ...(ts.getTrailingCommentRanges(code, pos) ?? []),
    ...(ts.getLeadingCommentRanges(code, pos) ?? []),
  ]
  const visit = node =>
    commentsBefore(node).some(({ pos, end }) => CLAIM.test(code.slice(pos + 2, end).trim())) ||
    node.getChildren().some(visit)
  return visit(file)
}

/** The comments that follow a statement: the one on its last line, then those on lines of their own. */
function commentsAfter(statement, next, lines) {
  const between = lines.slice(statement.lastLine, next ? next.line - 1 : undefined)
  return [statement.comment ?? '', ...between.map(line => line.replace(/^\s*\/\//, '').trim())]
}

/** A claim goes on over the following comments until it is a whole expression. */
function readClaim(comments) {
  for (let count = 1; count <= comments.length; count++) {
    const [, verb, expected] = CLAIM.exec(comments.slice(0, count).join('\n'))
    if (verb === 'throws' && !expected) return { verb, expected: '/(?:)/' }
    const statements = splitStatements(expected)
    if (statements.length === 1 && statements[0].kind === 'expression') return { verb, expected: statements[0].code }
  }
}

function compileStatement({ kind, code, error, line }, comments) {
  const refuse = reason => `__fail(${line}, ${JSON.stringify(reason)})`
  if (kind === 'invalid') return refuse(String(error))
  if (holdsClaim(kind === 'expression' ? `(${code}\n)` : code))
    return refuse('a claim inside a statement is never checked')

  const [start, second] = [...comments.keys()].filter(index => CLAIM.test(comments[index]))
  if (start === undefined) return kind === 'expression' ? `(${code}\n)` : code
  if (second !== undefined) return refuse('one statement has two claims')
  const claim = readClaim(comments.slice(start))
  if (!claim) return refuse(`the claim is not JavaScript: ${comments[start]}`)
  if (claim.verb === 'throws') {
    return `await __throws(${line}, async () => { ${kind === 'expression' ? `(${code}\n)` : code}\n}, (${claim.expected}\n))`
  }
  if (kind !== 'expression') return refuse('only an expression has a result')
  return `__equal(${line}, (${code}\n), (${claim.expected}\n))`
}

/** The body of an async function that runs an example, with each `// =>` and `// throws` claim as an assertion. */
export function compileExample(source) {
  const lines = source.split('\n')
  const statements = splitStatements(source)
  if (holdsClaim(lines.slice(0, (statements[0]?.line ?? Infinity) - 1).join('\n'))) {
    return "__fail(1, 'a claim follows no statement')"
  }
  return statements
    .map((statement, index) => {
      const comments = commentsAfter(statement, statements[index + 1], lines)
      return `__reach(${statement.line});\n${compileStatement(statement, comments)}\n;`
    })
    .join('\n')
}

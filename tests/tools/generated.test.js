import assert from 'node:assert/strict'
import fc from 'fast-check'
import { suite } from 'uvu'
import { assertAsPatched } from './oracle.js'

const test = suite('generated expressions')

// Most links lead back to such an object, so that long chains run to their end. Each use leaves a note.
const SETTING = `
  const make = id => ({
    id, none: null, text: 'abc',
    get next() { return note('next ' + id, make(id + 1)) },
    call(...args) { return note('call ' + this?.id + ' ' + args.length, make(id + 10)) },
    get _keys() { return id % 2 ? () => note('arrow', b) : function () { return note('own ' + this.id, make(id + 100)) } },
    toJSON: () => id,
  })
  const a = make(0), b = make(1), none = undefined, same = x => x, dotscore$subject = make(2)
  class Box { constructor(inside) { this.next = inside } }
`

const gap = fc.constantFrom('', '', '', ' ', ' /* ?.( */ ', ' // )\n')
const dot = fc.constantFrom('.', '.', '?.')
const mark = fc.constantFrom('', '', '', '?.')
const joined = (...parts) =>
  fc.tuple(...parts.map(part => (typeof part === 'string' ? fc.constant(part) : part))).map(texts => texts.join(''))

const { expression } = fc.letrec(tie => {
  const inner = tie('expression')
  const leaf = fc.constantFrom('a', 'b', 'a', 'b', 'none', 'dotscore$subject', "note('leaf', a)")
  const limits = { maxDepth: 3, depthIdentifier: 'expression' }
  const rest = fc.oneof(fc.constant(''), joined(', ', inner), joined(', ...[', inner, '],'))
  const start = fc.oneof(
    limits,
    leaf,
    joined('(', inner, ')'),
    joined('(await ', inner, ')'),
    joined('new Box(', inner, ')'),
    joined('(', inner, ' ?? b)'),
    joined('[`${typeof ', inner, '}`, a][1]'),
    joined('(await (async () => ', inner, ')())'),
    joined('((x = ', tie('plain'), ') => x)()'),
    joined('new (class { next = ', tie('plain'), ' })()'),
    joined('(function* () { return ', tie('plain'), '._pipe(yield) })().next()'),
    joined('(', inner, ')._at`next`'),
    joined('(', leaf, dot, fc.constantFrom('_pipe', 'call'), ')', mark, '(same)'),
  )
  const linksWith = more =>
    fc
      .array(
        fc.oneof(
          joined(gap, dot, gap, fc.constantFrom('next', 'next', 'next', 'none')),
          joined(mark, "[note('key', 'next')]"),
          joined(dot, 'call', mark, '(1', more, ')'),
          joined(dot, 'gone?.(1', more, ')'),
          joined(gap, dot, gap, '_at', gap, mark, "('next'", more, ')'),
          joined(dot, '_pipe', mark, '(same)'),
          joined(mark, "['_pipe'](x => x", dot, '_at("next"))'),
          joined(dot, '_keys', mark, '(', gap, ')'),
        ),
        { maxLength: 5 },
      )
      .map(links => links.join(''))
  return {
    // Without `await`, for the places that allow none.
    plain: joined(leaf, linksWith('')),
    expression: fc.oneof(limits, joined(leaf, linksWith('')), joined(start, linksWith(rest))),
  }
})

test('behave as with the installed methods', async () => {
  const outcomes = []
  const property = fc.asyncProperty(expression, expression, async (statement, result) => {
    const lead = /^[([]/.test(statement) ? ';' : ''
    outcomes.push(await assertAsPatched(`${SETTING}\nlet last = note\n${lead}${statement}\nreturn ${result}`))
  })
  await fc.assert(property, { seed: 20_24, numRuns: 600 })
  const thrown = outcomes.filter(outcome => outcome.includes('threw')).length
  assert.ok(thrown > 30 && thrown < 400, `${thrown} of the programs threw`)
})

test.run()

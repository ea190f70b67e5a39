// Runs each row of docs/migration.md that has a `differences` column on generated inputs, beside the real library.
// The two calls must have the same outcome unless a difference that the row names applies to the inputs.
// A row may not name a difference that never shows, and the section must explain each name.
import assert from 'node:assert/strict'
import * as functions from 'dotscore'
import { suite } from 'uvu'
import { sections } from '../../../scripts/docs/migration-guide.js'
import { onFakeClock } from '../../support/fake-clock.js'
import { differences } from './differences.js'
import { callbacks, cleanBuiltIns, inputNames, inputsFor, traits } from './inputs.js'
import { libraries } from './libraries.js'
import { snapshotter } from './snapshot.js'

const RUNS_FOR_EACH_TRAIT = 40
const OURS = functions.omit(functions, ['delete', 'try', 'new'])
const NONE = 'none'
const RETURNS_WRAPPER = /debounce|throttle|memoize/

/** Turns a cell into a function of the inputs and of `visit`, the callback that records its calls. */
function compile(cell, names, scope) {
  const bound = { ...scope, ...callbacks }
  const body = `return ({ ${names} }, visit) => (${cell.slice(1, -1)})`
  return new Function(...Object.keys(bound), body)(...Object.values(bound))
}

/** Calls a wrapper as the timeline says. `calls` gains a mark after each step, which shows when the callback ran. */
function play(wrapper, timeline, calls, clock) {
  const returned = timeline.map(([pause, ...args]) => {
    clock.tick(pause)
    calls.push('call')
    return wrapper(...args)
  })
  clock.runAll()
  return returned
}

/** What one side did, as text: its result, the calls of its callback, and the inputs as it left them. */
function outcomeOf(call, inputs, clock) {
  const write = snapshotter(inputs)
  const calls = []
  let visits = 0
  const visit = (value, key) => {
    calls.push([value, key])
    return ++visits !== 3 && visits
  }
  let result
  try {
    const returned = call(inputs, visit)
    result = write(inputs.timeline ? play(returned, inputs.timeline, calls, clock) : returned)
  } catch {
    result = 'throws'
  }
  cleanBuiltIns()
  return { result, calls: write(calls), inputs: write(inputs) }
}

const isSame = (a, b) => a.result === b.result && a.calls === b.calls && a.inputs === b.inputs

/** Whether a difference accounts for two outcomes: it `applies` to the inputs, or they agree after its `blur`. */
const explains = ({ applies, blur }, inputs, theirs, ours) =>
  blur ? isSame(blur(theirs), blur(ours)) : applies(inputs)

function checkRow([theirCell, ourCell], stated, scope, clock) {
  const names = inputNames.filter(name => new RegExp(`[ (.[]${name}[,)\\] .]`).test(theirCell))
  if (RETURNS_WRAPPER.test(theirCell)) names.push('timeline')
  const sides = [compile(theirCell, names, scope), compile(ourCell, names, OURS)]
  const neverShown = new Set(stated)
  const unexplained = new Map()
  let agreed = 0
  for (const trait of traits) {
    for (let run = 0; run < RUNS_FOR_EACH_TRAIT; run++) {
      const [theirs, ours] = sides.map(call => outcomeOf(call, inputsFor(names, trait, run), clock))
      if (isSame(theirs, ours)) {
        if (ours.result !== 'throws') agreed++
        continue
      }
      const inputs = inputsFor(names, trait, run)
      const causes = stated.filter(name => explains(differences[name], inputs, theirs, ours))
      for (const name of causes) neverShown.delete(name)
      if (causes.some(name => differences[name].blur)) agreed++
      if (causes.length) continue
      const parts = Object.keys(ours).filter(part => theirs[part] !== ours[part])
      const details = parts.map(part => `${part} ${theirs[part]} there, ${ours[part]} here`)
      const report = [snapshotter(inputs)(inputs), ...details].join('; ')
      if (!(unexplained.get(trait)?.length < report.length)) unexplained.set(trait, report)
    }
  }
  const reports = [...unexplained].map(([trait, report]) => `Not stated, with ${trait}: ${report}`)
  reports.push(...[...neverShown].map(name => `Stated, but never shown: ${name}`))
  assert.ok(!reports.length, reports.join('\n'))
  assert.ok(agreed > (traits.length * RUNS_FOR_EACH_TRAIT) / 3, `The calls agree on only ${agreed} inputs`)
}

for (const { title, tables } of sections) {
  const compared = tables.filter(({ columns }) => columns.includes('differences')).flatMap(({ rows }) => rows)
  if (!compared.length) continue
  const test = suite(`${title}, on generated inputs`)
  const explained = tables.flatMap(({ rows }) => rows.map(([cell]) => /^\*\*(.+?)\*\*/.exec(cell)?.[1]))
  for (const row of compared) {
    const stated = row[2] === NONE ? [] : row[2].split(', ')
    const check = clock => {
      for (const name of stated) assert.ok(explained.includes(name), `The section does not explain "${name}"`)
      checkRow(row, stated, libraries[title][0].scope, clock)
    }
    test(`${row[0]} is ${row[1]}`, RETURNS_WRAPPER.test(row[0]) ? onFakeClock(check) : () => check())
  }
  test.run()
}

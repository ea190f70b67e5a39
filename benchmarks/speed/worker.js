// Times one row, in one state and one calling style.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { awkwardObjects } from '../support/data.js'
import { serve } from '../support/process.js'
import { interleave } from '../support/statistics.js'
import { rows } from './rows/index.js'
import { Benchmark } from './separate-lodash.js'

const SEASONING_PASSES = 30

async function enter(row, name, contender) {
  const { call, prepare = subject => subject } = typeof contender === 'function' ? { call: contender } : contender
  const casesOf = subjects =>
    subjects.map((subject, index) => ({
      argument: row.argument?.(subject, index, subjects),
      subject: prepare(subject),
    }))
  const { pass } = await import(`./pass.js?${encodeURIComponent(name)}`)
  return { name, call, pass, casesOf, cases: casesOf(row.subjects()), passesInSample: 1 }
}

function season(row, { call, casesOf }) {
  const cases = casesOf(row.awkward?.(awkwardObjects()) ?? awkwardObjects())
  for (let pass = 0; pass < SEASONING_PASSES; pass++) {
    for (const { subject, argument } of cases) call(subject, argument)
  }
}

function checkResults(row, contenders) {
  assert.ok(contenders[0].cases.length, 'the row has no cases')
  for (const index of contenders[0].cases.keys()) {
    const results = contenders.map(({ name, call, cases }) => {
      const { subject, argument } = cases[index]
      const result = call(subject, argument)
      assert.ok(row.isRight?.(result, subject, argument) ?? true, `${name} is wrong on case ${index}`)
      return result
    })
    const other = contenders.find((_, place) => !isDeepStrictEqual(results[place], results[0]))
    assert.ok(!other, `${other?.name} and dotscore differ on case ${index}`)
  }
}

/** Takes one sample, and gives the seconds for each call. */
function sample(contender, minTime) {
  const { pass, call, cases, passesInSample } = contender
  // A bound function has no source, so `benchmark` calls it as it is and does not compile a copy for each sample.
  const benchmark = new Benchmark(pass.bind(null, call, cases), {
    minTime,
    maxTime: -1,
    minSamples: 1,
    initCount: passesInSample,
  })
  benchmark.run()
  if (benchmark.error) throw benchmark.error
  // A little more than enough, because a sample that falls short of `minTime` is taken again.
  contender.passesInSample = Math.ceil((1.2 * minTime) / benchmark.stats.mean)
  return benchmark.stats.mean / cases.length
}

await serve(async ({ name, state, style, quick }) => {
  if (style === 'method') await import('dotscore/install')
  const row = rows.find(row => row.name === name)
  const contenders = []
  for (const entry of Object.entries({ dotscore: row[style], ...row.peers }))
    contenders.push(await enter(row, ...entry))
  if (state === 'seasoned') for (const contender of contenders) season(row, contender)
  checkResults(row, contenders)

  const take = contender => sample(contender, quick ? 0.002 : 0.02)
  if (!quick) interleave(contenders, take, { rounds: 2, seconds: 0.5 })
  const samples = interleave(contenders, take, quick ? { rounds: 2 } : { rounds: 7, seconds: 2.2 })
  return Object.fromEntries(contenders.map(({ name }, index) => [name, samples[index]]))
})

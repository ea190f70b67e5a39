// The contenders take turns. One turn is one sample of benchmark.js, which chooses how often to repeat the calls.
import { createRequire } from 'node:module'
import Benchmark from 'benchmark'
import { interleave, median, ratioOf } from '../support/statistics.js'
import { caseOf } from './cases.js'

// Turns are short, so that whatever else the machine does spoils few of them, and the median ignores those.
const TURN_SECONDS = 0.0004
const WARM_UP_MILLISECONDS = 1

// benchmark.js uses lodash. It gets the root's copy, so that its own calls do not slow the contender down. It also fills
// a dozen templates for each sample, and lodash would spend ten times as long on compiling them as a turn takes.
const lodash = createRequire(new URL('../..', import.meta.url))('lodash').runInContext()
lodash.template = text => values => text.replace(/\$\{(\w+)}/g, (_, name) => values[name])

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** `process.hrtime`, which benchmark.js reads, for CPU time. */
const cpuHrtime = (start = [0, 0]) => [cpuMilliseconds() / 1000 - start[0], 0]

const CLOCKS = {
  wall: { now: () => performance.now(), Timer: Benchmark.runInContext({ _: lodash }) },
  cpu: { now: cpuMilliseconds, Timer: Benchmark.runInContext({ _: lodash, process: { hrtime: cpuHrtime } }) },
}

/** Each result is stored here, so that V8 cannot skip the work that makes it. */
const sink = { result: undefined }

const loops = new WeakMap()
let loopCount = 0

/** Returns a loop that only this call uses, so that V8 may inline the call. The comment keeps V8 from sharing it. */
function loopFor(call) {
  if (!loops.has(call)) {
    const source = `return (subjects, argumentList) => { // ${++loopCount}
      for (let index = 0; index < subjects.length; index++) sink.result = call(subjects[index], argumentList[index])
    }`
    loops.set(call, new Function('call', 'sink', source)(call, sink))
  }
  return loops.get(call)
}

/** Returns the two ways to run one contender on a group: `warmUp()`, and `turn()`, which returns seconds for a call. */
function runnerFor(call, row, { subjects, argumentList }, { now, Timer }) {
  const loop = loopFor(call)
  let copies = []
  const prepare = passes => {
    if (row.renew) copies = Array.from({ length: passes }, () => subjects.map(row.renew))
  }
  const pass = () => loop(row.renew ? copies.pop() : subjects, argumentList)
  let passesInTurn = 1

  function warmUp() {
    for (const end = now() + WARM_UP_MILLISECONDS; now() < end; ) {
      prepare(1)
      pass()
    }
  }

  function turn() {
    const timer = new Timer({
      setup: 'this.prepare(this.count)',
      fn: 'this.pass()',
      prepare,
      pass,
      initCount: passesInTurn,
      minTime: TURN_SECONDS / 2,
      minSamples: 1,
      maxTime: -1,
    }).run()
    if (timer.error) throw timer.error
    passesInTurn = Math.ceil(TURN_SECONDS / timer.stats.mean)
    return timer.stats.mean / subjects.length
  }

  return { warmUp, turn }
}

/** Prepares one row's contenders for one group of samples. */
export function prepareCell(row, contenders, group, { busy }) {
  const cases = group.samples().map(sample => caseOf(row, sample))
  const inputs = { subjects: cases.map(({ subject }) => subject), argumentList: cases.map(({ argument }) => argument) }
  const names = Object.keys(contenders)
  const runners = names.map(name => runnerFor(contenders[name], row, inputs, busy ? CLOCKS.cpu : CLOCKS.wall))

  return {
    warmUp() {
      for (const runner of runners) runner.warmUp()
    },

    /** Returns the seconds of each contender's call, and each peer's time as a multiple of dotscore's. */
    compare(rounds) {
      const times = interleave(runners, runner => runner.turn(), rounds)
      const ours = times[names.indexOf('dotscore')]
      const byName = measure => Object.fromEntries(names.map((name, index) => [name, measure(times[index])]))
      const { dotscore, ...ratios } = byName(theirs => ratioOf(theirs, ours))
      return { seconds: byName(median), ratios }
    },
  }
}

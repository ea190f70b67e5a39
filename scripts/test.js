// Runs the suites, with each call made as a plain function.
// With --all-styles, the behaviour tests run as installed methods and as rewritten methods too.
// Usage: node scripts/test.js [--all-styles] [PATH_REGEXP]
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from './project.js'

// These folders start processes or a compiler of their own, so the calling style makes no difference to them.
const RUN_ONCE = ['types', 'install', 'examples', 'docs', 'tools']
const options = process.argv.slice(2)
const styles = options.includes('--all-styles') ? ['functions', 'methods', 'rewritten'] : ['functions']
const pattern = `(?:${options.find(option => !option.startsWith('--')) ?? ''}).*\\.test\\.js$`
let passed = 0
let failed = 0

for (const style of styles) {
  const ignored = ['ecosystem', 'released', ...(style === 'functions' ? [] : RUN_ONCE)].flatMap(name => [
    '-i',
    `^${name}\\b`,
  ])
  const uvu = [join(root, 'node_modules/uvu/bin.js'), 'tests', pattern, ...ignored]
  console.log(`\n# ${style}`)
  const { status, stdout } = spawnSync(process.execPath, ['--expose-gc', '--max-old-space-size=2048', ...uvu], {
    cwd: root,
    env: { ...process.env, CALLING_STYLE: style, NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  process.stdout.write(stdout)
  const count = label => Number(new RegExp(`^ +${label}: +(\\d+)`, 'm').exec(stdout)?.[1])
  passed += count('Passed') || 0
  // A run that crashes, or ends on a promise that never settles, prints no totals.
  failed += count('Total') - count('Passed') || (status === 0 && count('Total') >= 0 ? 0 : 1)
}

console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed || !passed ? 1 : 0

import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { inFolder } from '../../support/folder.js'
import { runCommand } from '../support/processes.js'
import { installed } from '../support/project.js'
import { LOWERED, printedLater } from './programs.js'

const test = suite('dotscore/babel in Metro')

// Metro indexes every file in reach, so this project has only a copy of dotscore, and no link to the other packages.
const FILES = {
  'package.json': '{ "name": "app" }',
  'main.js': `import './flow.js'\n${LOWERED.code}`,
  'flow.js': `import 'dotscore/methods'; const size: ?number = 'ab'._len(); print(size)`,
  '.babelrc': JSON.stringify({ plugins: ['./strip-types.cjs', 'dotscore/babel'], parserOpts: { plugins: ['flow'] } }),
  'strip-types.cjs': 'module.exports = () => ({ visitor: { TypeAnnotation: path => path.remove() } })',
  'build.cjs': `const { getDefaultConfig, mergeConfig } = require(${JSON.stringify(installed('metro-config'))})
    getDefaultConfig(__dirname).then(defaults => require(${JSON.stringify(installed('metro'))}).runBuild(mergeConfig(defaults, {
      cacheStores: [],
      fileMapCacheDirectory: __dirname,
      watchFolders: [__dirname, ${JSON.stringify(installed('metro-runtime'))}],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { useWatchman: false },
      transformer: { asyncRequireModulePath: ${JSON.stringify(installed('metro-runtime/src/modules/asyncRequire.js'))}, enableBabelRuntime: false, getTransformOptions: () => ({ transform: { experimentalImportSupport: true } }) },
    }), { entry: 'main.js', out: 'out.js', minify: false }))`,
}

test('a bundle gives the right answers, and installs nothing', () =>
  inFolder(FILES, async cwd => {
    cpSync(installed('dotscore'), join(cwd, 'node_modules/dotscore'), { recursive: true })
    await runCommand([process.execPath, 'build.cjs'], { cwd })
    assert.deepEqual(await printedLater(readFileSync(join(cwd, 'out.js'), 'utf8')), [2, LOWERED.result])
  }))

test.run()

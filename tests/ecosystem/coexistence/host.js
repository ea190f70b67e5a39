// Runs one program and prints its outcome as JSON: { result } or { error }.
// Usage: host.js TOPIC NAME without|before|after [INSTALL_OPTIONS_AS_JSON]
import process from 'node:process'
import { inspect } from 'node:util'

const [topic, name, when, options = '{}'] = process.argv.slice(2)
const { packages = [], run } = (await import(`./programs/${topic}.js`)).programs[name]
let installer

async function installMethods() {
  installer = await import('dotscore/install')
  installer.install(JSON.parse(options))
}

async function loadAndRun() {
  if (when === 'before') await installMethods()
  // Node loads the code behind fetch when one of its classes is first read.
  void globalThis.Headers
  const modules = []
  for (const specifier of packages) modules.push(await import(specifier))
  if (when === 'after') await installMethods()
  return run(...modules)
}

const [{ status, value, reason }] = await Promise.allSettled([loadAndRun()])
const hadMethods = '_pick' in {}
installer?.uninstall()
const text = inspect(value, {
  depth: null,
  compact: true,
  breakLength: Infinity,
  maxArrayLength: null,
  maxStringLength: null,
})
const outcome = status === 'fulfilled' ? { result: text } : { error: String(reason) }
process.stdout.write(JSON.stringify({ outcome, hadMethods }), () => process.exit(0))

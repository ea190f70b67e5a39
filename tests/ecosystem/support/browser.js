import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

// Left alone, Chromium calls its maker's hosts at every start.
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
]

function findChromium() {
  const folders = process.env.PATH.split(delimiter)
  const found =
    process.env.CHROMIUM ?? NAMES.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
  if (!found) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its executable')
  return found
}

/** Starts the system's Chromium, headless and kept to loopback, and gives Playwright's `Browser`. */
export function launchBrowser() {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', ...OFFLINE] })
}

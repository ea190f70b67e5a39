// Runs one part for one release. Each part returns `{ passed, excused, failures }`: two counts and an array of texts.
import { parentPort, workerData } from 'node:worker_threads'

const { check } = await import(`./${workerData.part}/check.js`)
parentPort.postMessage(await check(workerData))

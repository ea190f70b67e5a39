import { parentPort, workerData } from 'node:worker_threads'

// A worker has an Object.prototype of its own.
if (workerData.methods) await import('dotscore/install')

parentPort.on('message', ({ prices }) => {
  parentPort.postMessage({ total: [...prices.values()].reduce((sum, price) => sum + price), prices })
})

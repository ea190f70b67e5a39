const start = performance.now()
await import(process.argv[2])
const seconds = (performance.now() - start) / 1000
console.log(seconds)

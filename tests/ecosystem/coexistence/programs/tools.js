/** Whether each assertion holds. A matcher that has gone blind passes those that should fail. */
const verdicts = assertions =>
  assertions.map(assertion => {
    try {
      assertion()
      return 'holds'
    } catch (error) {
      return error.message
    }
  })

export const programs = {
  pino: {
    packages: ['pino'],
    shows: /"request":7.*\[Redacted\]/,
    run({ default: pino }) {
      const lines = []
      const logger = pino({ base: null, timestamp: false, redact: ['user.token'] }, { write: line => lines.push(line) })
      logger.child({ request: 7 }).info({ user: { name: 'Ada', token: 'x' } }, 'signed in as %o', { role: 'admin' })
      logger.debug('below the level')
      return lines
    },
  },

  winston: {
    packages: ['winston', 'node:stream', 'node:events'],
    shows: /"message":"low on nails".*"request":7/,
    async run({ default: { createLogger, format, transports } }, { PassThrough }, { once }) {
      const stream = new PassThrough({ encoding: 'utf8' })
      const logger = createLogger({
        format: format.combine(format.splat(), format.json()),
        transports: [new transports.Stream({ stream })],
      })
      logger.child({ request: 7 }).warn('low on %s', 'nails', { stock: { left: 1 } })
      return once(stream, 'data')
    },
  },

  Jest: {
    packages: ['expect'],
    shows: /^\[ 'holds', 'holds', 'holds', [^h]/,
    run: ({ expect }) =>
      verdicts([
        () => expect({ a: 1, b: new Set([2]) }).toEqual({ b: new Set([2]), a: 1 }),
        () => expect({ a: { b: 1, c: 2 } }).toMatchObject({ a: { b: expect.any(Number) } }),
        () => expect({ a: [1] }).toHaveProperty('a.0', 1),
        () => expect({ a: 1 }).toEqual({ b: 1 }),
        () => expect({ a: undefined }).toStrictEqual({}),
      ]),
  },

  chai: {
    packages: ['chai'],
    shows: /^\[ 'holds', 'holds', 'holds', 'expected/,
    run: ({ expect }) =>
      verdicts([
        () => expect({ a: 1, b: new Set([2]) }).to.deep.equal({ b: new Set([2]), a: 1 }),
        () => expect({ a: 1, b: 2 }).to.have.all.keys('a', 'b'),
        () => expect({ a: [1] }).to.nested.include({ 'a[0]': 1 }),
        () => expect({ a: 1 }).to.deep.equal({ b: 1 }),
        () => expect({ a: 1 }).to.be.empty,
      ]),
  },
}

// No program here connects to a database: they build documents and queries.
export const programs = {
  mongoose: {
    packages: ['mongoose'],
    shows: /name: 'ada'.*qty: 2.*'age'.*'\$gte': 18/,
    async run({ default: mongoose }) {
      const line = new mongoose.Schema({ qty: Number }, { _id: false })
      const schema = new mongoose.Schema(
        {
          _id: Number,
          name: { type: String, lowercase: true },
          age: { type: Number, min: 0 },
          lines: [line],
          links: { type: Map, of: String },
        },
        { autoCreate: false, autoIndex: false },
      )
      const User = mongoose.model('User', schema)
      const user = new User({ _id: 1, name: 'ADA', age: -1, lines: [{ qty: '2' }], links: { home: '/' } })
      const invalid = await user.validate().catch(error => Object.keys(error.errors))
      const query = User.find({ age: { $gte: '18' } }).sort({ age: -1 })
      return [user.toObject({ flattenMaps: true }), invalid, query.cast(User), query.getOptions(), user.modifiedPaths()]
    },
  },

  knex: {
    packages: ['knex'],
    shows: /inner join.*on conflict.*create table/,
    run({ default: knex }) {
      const db = knex({ client: 'pg' })
      return [
        db({ u: 'users' }).join('orders', 'u.id', 'user_id').where({ active: true }).whereIn('u.id', [1, 2]).limit(5),
        db('users').insert({ id: 1, name: 'Ada' }).onConflict('id').merge(),
        db.schema.createTable('tags', table => table.string('name').unique()),
      ].map(String)
    },
  },

  graphql: {
    packages: ['graphql'],
    shows: /"name":"Ada","role":"ADMIN".*Cannot query field/,
    async run({ buildSchema, graphql }) {
      const schema = buildSchema(`
        enum Role { USER ADMIN }
        input Filter { role: Role, name: String }
        type User { name: String, role: Role }
        type Query { users(filter: Filter): [User] }
      `)
      const rootValue = { users: ({ filter }) => [{ name: 'Ada', ...filter }] }
      const ask = source => graphql({ schema, source, rootValue, variableValues: { filter: { role: 'ADMIN' } } })
      return JSON.stringify([
        await ask('query($filter: Filter) { users(filter: $filter) { name role } }'),
        await ask('{ no }'),
      ])
    },
  },

  yaml: {
    packages: ['yaml'],
    shows: /# kept.*port: 81.*host: a/,
    run({ parseDocument, stringify }) {
      const document = parseDocument('# kept\nbase: &base { port: 80 }\nlive:\n  <<: *base\n  host: a\n', {
        merge: true,
      })
      document.setIn(['base', 'port'], 81)
      return [String(document), stringify(document.toJS())]
    },
  },

  bluebird: {
    packages: ['bluebird'],
    shows: /doubled: \[ 2, 4 \], sum: 3/,
    run: ({ default: Bluebird }) =>
      Bluebird.props({
        doubled: Bluebird.map([1, Bluebird.delay(1, 2)], n => n * 2, { concurrency: 1 }),
        sum: Bluebird.reduce([1, 2], (sum, n) => sum + n),
        first: Bluebird.some([Bluebird.resolve('a'), Bluebird.delay(1, 'b')], 1),
        read: Bluebird.promisifyAll({ read: done => done(null, 'text') }).readAsync(),
      }),
  },

  lodash: {
    packages: ['lodash'],
    shows: /a: \{ x: 1, y: 2 \}/,
    run: ({ default: _ }) => [
      _.cloneDeep(_.merge({ a: { x: 1 } }, { a: { y: 2 } })),
      _({ a: 1, b: 2 }).mapValues(String).invert().value(),
      [_.keysIn({ a: 1 }), _.isEmpty({}), _.isEqual({ a: 1 }, { b: 1 }), _.defaults({}, { a: 1 })],
    ],
  },
}

// Programs that use a method's name for something else. A real clash has a `symptom` and the `except` that cures it.
export const programs = {
  "joi's _values": {
    packages: ['joi'],
    shows: /total: 2.*must be greater/,
    run({ default: Joi }) {
      // A stripped key that is then referred to goes through the store that tests `this._values`.
      const schema = Joi.object({ least: Joi.number().strip(), total: Joi.number().min(Joi.ref('least')) })
      return [schema.validate({ least: '1', total: 2 }).value, schema.validate({ least: '3', total: 2 }).error.message]
    },
  },

  "graphql's _values": {
    packages: ['graphql'],
    shows: /'ON'.*'ON'/,
    run: ({ GraphQLEnumType }) =>
      [{ ON: { value: 1 } }, () => ({ ON: { value: 1 } })].map(values =>
        new GraphQLEnumType({ name: 'Switch', values }).serialize(1),
      ),
  },

  "bluebird's _values": {
    packages: ['bluebird'],
    shows: /\[ 1, 2 \].*'b'/,
    run: ({ default: Bluebird }) =>
      Bluebird.all([Bluebird.all(Bluebird.delay(1, [1, 2])), Bluebird.any([Bluebird.reject(new Error('a')), 'b'])]),
  },

  "three's _values": {
    packages: ['three/src/renderers/common/UniformsGroup.js', 'three/src/renderers/common/Uniform.js'],
    shows: /\[ 0, 0, 0, 0 \]/,
    run: ({ default: UniformsGroup }, { NumberUniform }) =>
      new UniformsGroup('light').addUniform(new NumberUniform('power', 2)).values,
  },

  'a filter that has _eq and _some as its own keys': {
    shows: /_eq: 'Ada'.*_contains: 'x'/,
    run() {
      const filter = { name: {}, tags: { _some: { _contains: 'x' } } }
      filter.name._eq = 'Ada'
      return [JSON.parse(JSON.stringify(filter)), structuredClone(filter), { ...filter.name }._eq]
    },
  },

  'reading an operator that a filter lacks': {
    shows: /contains x/,
    symptom: /equals a function/,
    except: ['_eq'],
    run() {
      const filter = { _contains: 'x' }
      return filter._eq === undefined ? `contains ${filter._contains}` : `equals a ${typeof filter._eq}`
    },
  },

  'a graphql input with an optional _eq, sent as a variable': {
    packages: ['graphql'],
    shows: /"find":"x"/,
    symptom: /String cannot represent a non string value: \[function _eq\]/,
    except: ['_eq'],
    async run({ buildSchema, graphql }) {
      const schema = buildSchema(
        'input Text { _eq: String, _contains: String } type Query { find(name: Text): String }',
      )
      const source = 'query($name: Text) { find(name: $name) }'
      const rootValue = { find: ({ name }) => name._contains }
      return JSON.stringify(await graphql({ schema, source, rootValue, variableValues: { name: { _contains: 'x' } } }))
    },
  },

  'a zod schema with an optional _eq': {
    packages: ['zod'],
    shows: /^\{\}$/,
    symptom: /expected string, received function/,
    except: ['_eq'],
    run: ({ z }) => z.object({ _eq: z.string().optional() }).parse({}),
  },

  'a joi schema with an optional _eq': {
    packages: ['joi'],
    shows: /^\{\}$/,
    symptom: /"_eq" must be a string/,
    except: ['_eq'],
    run: ({ default: Joi }) => Joi.object({ _eq: Joi.string() }).validateAsync({}),
  },

  'an ajv schema with an optional _eq': {
    packages: ['ajv'],
    shows: /No errors/,
    symptom: /_eq must be string/,
    except: ['_eq'],
    run({ default: Ajv }) {
      const ajv = new Ajv()
      ajv.validate({ type: 'object', properties: { _eq: { type: 'string' } } }, {})
      return ajv.errorsText()
    },
  },

  'a field that is made on first use': {
    shows: /'a'/,
    symptom: /this._keys.push is not a function/,
    except: ['_keys'],
    run() {
      class Index {
        add(key) {
          this._keys ??= []
          this._keys.push(key)
          return this._keys
        }
      }
      return new Index().add('a')
    },
  },

  'a plain object as a table of words': {
    shows: /'unknown'/,
    symptom: /Function: _find/,
    except: ['_find'],
    run: () => ['hello', '_find'].map(word => ({ hello: 'a greeting' })[word] ?? 'unknown'),
  },
}

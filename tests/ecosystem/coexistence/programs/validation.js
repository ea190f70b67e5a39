const USERS = [
  { name: 'Ada', age: '36', tags: ['a'] },
  { name: '', age: -1, role: 'king', tags: [1], extra: true },
]

export const programs = {
  zod: {
    packages: ['zod'],
    shows: /role: 'user'.*too_small/,
    run({ z }) {
      const user = z.strictObject({
        name: z.string().min(1),
        age: z.coerce.number().int().positive(),
        role: z.enum(['user', 'admin']).default('user'),
        tags: z.array(z.string()),
      })
      const results = USERS.map(input => user.safeParse(input)).map(({ data, error }) => data ?? error.issues)
      return [results, z.toJSONSchema(user.pick({ name: true }).partial())]
    },
  },

  joi: {
    packages: ['joi'],
    shows: /role: 'user'.*must be one of/,
    run({ default: Joi }) {
      const user = Joi.object({
        name: Joi.string().required(),
        age: Joi.number().positive().when('role', { is: 'admin', then: Joi.required() }),
        role: Joi.valid('user', 'admin').default('user'),
        tags: Joi.array().items(Joi.string()).unique(),
      })
      const results = USERS.map(input => user.validate(input, { abortEarly: false }))
      return [results.map(({ value, error }) => error?.message ?? value), user.describe()]
    },
  },

  ajv: {
    packages: ['ajv'],
    shows: /role: 'user'.*additionalProperties/,
    run({ default: Ajv }) {
      const validate = new Ajv({ allErrors: true, coerceTypes: true, useDefaults: true }).compile({
        type: 'object',
        additionalProperties: false,
        definitions: { word: { type: 'string', minLength: 1 } },
        properties: {
          name: { $ref: '#/definitions/word' },
          age: { type: 'integer', minimum: 0 },
          role: { enum: ['user', 'admin'], default: 'user' },
          tags: { type: 'array', items: { $ref: '#/definitions/word' } },
        },
      })
      return USERS.map(input => (validate(input) ? input : validate.errors))
    },
  },
}

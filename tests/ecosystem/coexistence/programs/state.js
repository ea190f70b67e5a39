export const programs = {
  immer: {
    packages: ['immer'],
    shows: /done: true.*op: 'replace'/,
    run({ applyPatches, enableMapSet, enablePatches, produceWithPatches }) {
      enableMapSet()
      enablePatches()
      const before = { todos: [{ done: false }], tags: new Set(['a']), users: new Map([[1, { name: 'Ada' }]]) }
      const [after, patches, undo] = produceWithPatches(before, draft => {
        draft.todos[0].done = true
        draft.tags.add('b')
        draft.users.get(1).name = 'Bo'
      })
      return [after, patches, applyPatches(after, undo)]
    },
  },

  MobX: {
    packages: ['mobx'],
    shows: /\[ 1, 6 \]/,
    run({ autorun, makeAutoObservable, observable, toJS }) {
      class Cart {
        prices = observable.map({ nails: 1 })
        tags = new Set()
        get total() {
          return [...this.prices.values()].reduce((sum, price) => sum + price)
        }
        add(name, price) {
          this.prices.merge({ [name]: price })
          this.tags.add(name)
        }
      }
      const cart = makeAutoObservable(new Cart())
      const totals = []
      autorun(() => totals.push(cart.total))
      cart.add('nuts', 5)
      return [totals, toJS(cart.prices), toJS(cart.tags)]
    },
  },

  Immutable: {
    packages: ['immutable'],
    shows: /tags: \[ 'a', 'b' \]/,
    run({ fromJS, OrderedMap, OrderedSet, Range, Record, Seq }) {
      const state = fromJS({ user: { tags: ['a'] } }).mergeDeep({ user: { tags: ['b'], age: 3 } })
      const Point = Record({ x: 0, y: 0 })
      return [
        state,
        Point({ x: 1 }).set('y', 2),
        OrderedMap({ b: 2, a: 1 }).sort(),
        OrderedSet([3, 1]).union([2]),
        Seq({ a: 1, b: 2 }).reverse(),
        Range(0, 6).groupBy(n => n % 2),
      ].map(collection => collection.toJS())
    },
  },

  RxJS: {
    packages: ['rxjs'],
    shows: /user: 'Ada', total: 3/,
    run: ({ BehaviorSubject, combineLatest, forkJoin, from, lastValueFrom, mergeMap, of, scan, take, toArray }) =>
      lastValueFrom(
        combineLatest({ user: new BehaviorSubject('Ada'), total: from([1, 2]).pipe(scan((sum, n) => sum + n)) }).pipe(
          mergeMap(row => forkJoin({ row: of(row), saved: Promise.resolve(true) })),
          take(2),
          toArray(),
        ),
      ),
  },

  'Redux Toolkit': {
    packages: ['@reduxjs/toolkit'],
    shows: /ids: \[ 1, 2 \].*done: true/,
    run({ configureStore, createEntityAdapter, createSlice }) {
      const { addMany, getInitialState, updateOne } = createEntityAdapter()
      const reducers = { addMany, updateOne }
      const { actions, reducer } = createSlice({ name: 'todos', initialState: getInitialState(), reducers })
      const store = configureStore({ reducer: { todos: reducer } })
      store.dispatch(actions.addMany([{ id: 1 }, { id: 2 }]))
      store.dispatch(actions.updateOne({ id: 2, changes: { done: true } }))
      return store.getState()
    },
  },
}

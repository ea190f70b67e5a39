export const programs = {
  React: {
    packages: ['react', 'react-dom/server'],
    shows: /<li class="dark" style="margin-top:2px">Ada.*not valid as a React child/,
    run({ createContext, createElement, memo, useContext, useState }, { renderToString }) {
      const Theme = createContext('light')
      const Item = memo(({ name }) => {
        const [style] = useState({ marginTop: 2 })
        return createElement('li', { className: useContext(Theme), style }, name)
      })
      const items = ['Ada', 'Bo'].map(name => createElement(Item, { key: name, name }))
      const page = renderToString(createElement(Theme, { value: 'dark' }, createElement('ul', null, items)))
      try {
        return [page, renderToString(createElement('p', null, { name: 'Ada' }))]
      } catch (error) {
        return [page, error.message]
      }
    },
  },

  Vue: {
    packages: ['vue', 'vue/server-renderer'],
    shows: /nails: 3.*nuts: 0.*total 3/,
    async run({ computed, createSSRApp, nextTick, reactive, watch }, { renderToString }) {
      const stock = reactive({ nails: 1, nuts: 0 })
      const total = computed(() => stock.nails + stock.nuts)
      const heard = []
      watch(stock, () => heard.push(total.value))
      stock.nails = 3
      await nextTick()
      const template = `<p v-for="(n, name) in stock" :class="{ out: !n }">{{ name }}: {{ n }}</p>total {{ total }}`
      return [await renderToString(createSSRApp({ setup: () => ({ stock, total }), template })), heard]
    },
  },

  Handlebars: {
    packages: ['handlebars'],
    shows: /NAILS=3;NUTS=0;&lt;Ada/,
    run({ default: Handlebars }) {
      Handlebars.registerHelper('shout', text => String(text).toUpperCase())
      Handlebars.registerPartial('owner', '{{#with owner}}{{name}}{{/with}}')
      const render = Handlebars.compile('{{#each stock}}{{shout @key}}={{this}};{{/each}}{{> owner}}')
      return render({ stock: { nails: 3, nuts: 0 }, owner: { name: '<Ada>' } })
    },
  },

  three: {
    packages: ['three'],
    shows: /4\.5.*BoxGeometry/,
    run({ BoxGeometry, Mesh, MeshBasicMaterial, ObjectLoader, Raycaster, Scene, Vector3 }) {
      const scene = new Scene().add(new Mesh(new BoxGeometry(), new MeshBasicMaterial({ color: 'red' })))
      const [hit] = new Raycaster(new Vector3(0.1, 0.2, 5), new Vector3(0, 0, -1)).intersectObject(scene)
      const [copy] = new ObjectLoader().parse(scene.toJSON()).children
      return [hit.distance, copy.geometry.type, copy.material.color.getHexString(), copy.material.map]
    },
  },
}

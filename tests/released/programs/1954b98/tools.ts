import { esbuild, rollup, transform, vite, webpack } from 'dotscore/plugin'
import { text } from '../app.js'

export const plugins: { name: string }[] = [vite(), rollup({ include: ['src/**'] }), esbuild({ exclude: /vendor/ })]
export const forWebpack: object = webpack()
export const code: string = transform(text, 'main.ts')?.code ?? text
export const mappings: string | undefined = transform(text, 'main.ts')?.map.mappings

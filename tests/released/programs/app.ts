// The types and values of an imaginary application, which all the programs share.
export interface Address {
  city: string
  zip?: string
}
export interface User {
  id: number
  name: string
  email: string
  role: 'admin' | 'user'
  tags: string[]
  address: Address
  manager?: User
  born: Date | null
}
export interface Config {
  host: string
  port: number
  debug?: boolean
  mode: 'dev' | 'prod'
  db: { url: string; pool: { min: number; max: number } }
  plugins: string[]
}
export interface Label {
  text: string
  render(): string
}
export type Shape = { kind: 'circle'; r: number } | { kind: 'square'; side: number }
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }
export type DeepPartial<T> = { [K in keyof T]?: T[K] extends unknown[] ? T[K] : DeepPartial<T[K]> }
export type UserId = string & { readonly brand: 'UserId' }
export enum Level {
  Low,
  High,
}
export declare class Account {
  private secret: string
  owner: string
  balance: number
  deposit(amount: number): void
}

export declare const user: User
export declare const maybeUser: User | undefined
export declare const users: User[]
export declare const frozenUsers: readonly User[]
export declare const usersByName: Record<string, User>
export declare const usersById: Map<number, User>
export declare const usersByBrand: Record<UserId, User>
export declare const config: Config
export declare const overrides: Partial<Config>
export declare const deepOverrides: DeepPartial<Config>
export declare const scores: Record<string, number>
export declare const namesByLevel: Record<Level, string>
export declare const limits: Record<string, { max: number }>
export declare const tags: Set<string>
export declare const shape: Shape
export declare const shapes: Shape[]
export declare const account: Account
export declare const json: Json
export declare const bag: Record<string, unknown>
export declare const input: unknown
// biome-ignore lint/suspicious/noExplicitAny: what JSON.parse returns
export declare const parsed: any
export declare const text: string
export declare const flag: boolean
export declare function save(user: User): void
export declare function start(config: Config): void
export declare function label(text: string): Label

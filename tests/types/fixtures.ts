// Subjects of the shapes that types find hard.

export interface User {
  readonly id: number
  name: string
  email?: string
}

export interface Tree {
  label: string
  parent?: Tree
  children: Tree[]
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }

export declare class Account {
  private secret: string
  balance: number
  deposit(amount: number): void
}

export declare const user: User
export declare const users: readonly User[]
export declare const maybeUser: User | undefined
export declare const tree: Tree
export declare const json: Json
export declare const shape: Shape
export declare const account: Account
export declare const stock: { nails: number; bolts: number }
export declare const scores: Record<string, number>
export declare const byNumber: Record<number, string>
export declare const statuses: { 200: string; 404: boolean }
export declare const index: ReadonlyMap<string, User>
export declare const tags: ReadonlySet<string>
export declare const pair: readonly [string, number]
export declare const mystery: unknown
export declare const text: string
export declare const texts: string[]
export declare const flag: boolean
export declare const isText: (value: unknown) => value is string

export interface Config {
  env: 'dev' | 'prod'
  db: { host: string; port: number }
  pool?: { min: number; max: number }
  log?: { level: 'info' | 'debug' }
}

export declare const config: Config

import 'dotscore/install'

interface TextFilter {
  _eq?: string
  _contains?: string
}
export const filter: TextFilter = { _contains: 'x' }

class Cache {
  private _keys: string[] = []
  get size(): number {
    return this._keys.length
  }
}
// biome-ignore lint/complexity/noBannedTypes: older decorators take this very type
export const target: Object = new Cache()

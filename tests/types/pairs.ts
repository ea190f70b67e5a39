// The entries of Headers, URLSearchParams and FormData are their pairs.
import 'dotscore/install'
import { at, keys, map, merge, omit, pick, toObject, values } from 'dotscore'
import { typeOfValue } from './expect.js'

declare const headers: Headers
declare const params: URLSearchParams
declare const form: FormData

typeOfValue(keys(headers)).is<string[]>()
typeOfValue(values(params)).is<string[]>()
typeOfValue(form._values()).is<(string | File)[]>()
typeOfValue(toObject(headers).etag).is<string>()
typeOfValue(map(params, Number).page).is<number>()
typeOfValue(pick(headers, ['etag'])).is<{ etag?: string }>()
typeOfValue(pick(params, value => value.length > 0).page).is<string>()
typeOfValue(omit(headers, ['cookie']).etag).is<string>()
typeOfValue(merge({ page: '1' }, params).page).is<string>()
typeOfValue(at({ headers }, 'headers.etag')).is<string | undefined>()
typeOfValue(at(params, 'size')).is<number>()

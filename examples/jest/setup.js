import { getDefaultCache } from '@fetch-cache/core'

beforeEach(() => getDefaultCache().clear())

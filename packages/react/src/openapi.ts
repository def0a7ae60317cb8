export { createApiHooks } from './openapi/api-hooks.js'
export type { ApiHooks, ApiHooksOptions, ApiUpdate } from './openapi/types.js'
export type { ApiError } from './openapi/operation.js'

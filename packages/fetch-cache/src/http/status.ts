/** The statuses whose responses never have a body. */
export function isNullBodyStatus(status: number): boolean {
  return status === 204 || status === 205 || status === 304
}

/** Answers that say nothing of the resource, so another try may get a different one. */
export function isPassingFailure(status: number): boolean {
  return status >= 500 || status === 401 || status === 408 || status === 429
}

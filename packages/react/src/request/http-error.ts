/** What a query or a mutation throws for an answer that is not 2xx. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  readonly status: number
  /** Its body has been read into `body`. */
  readonly response: Response
  /** Parsed if it is JSON, or else text; `null` if it is empty. */
  readonly body: unknown

  constructor(response: Response, body: unknown = null, url: string = response.url) {
    super(`HTTP ${response.status} from ${url}`)
    this.status = response.status
    this.response = response
    this.body = body
  }
}

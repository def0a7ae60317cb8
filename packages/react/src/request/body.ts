import { HttpError } from './http-error.js'
import type { RequestOptions } from './source.js'

/** A response's data. It throws an `HttpError` unless the status is 2xx. */
export async function readBody(
  response: Response,
  url: string,
  parse: RequestOptions['parse'],
): Promise<unknown> {
  if (!response.ok) throw new HttpError(response, await errorBody(response, url), url)
  if (!parse) return parseText(await response.text(), response, url)
  try {
    // TanStack takes `undefined` for a fault.
    return (await parse(response)) ?? null
  } catch (error) {
    throw (error as Error | undefined)?.name === 'SyntaxError'
      ? unparsable(response, url, error)
      : error
  }
}

/** The default way to turn a body into data. */
export function parseText(text: string, response: Response, url: string): unknown {
  if (!text) return null
  if (!/^[^;]*[/+]json\s*(;|$)/i.test(contentType(response))) return text
  try {
    return JSON.parse(text)
  } catch (error) {
    throw unparsable(response, url, error)
  }
}

/** The status matters most, so a broken body must not hide it. */
async function errorBody(response: Response, url: string): Promise<unknown> {
  let text = null
  try {
    text = await response.text()
    return parseText(text, response, url)
  } catch {
    return text
  }
}

function unparsable(response: Response, url: string, cause: unknown): SyntaxError {
  return new SyntaxError(`Cannot parse the body of ${url} (${contentType(response)})`, { cause })
}

function contentType(response: Response): string {
  return response.headers.get('content-type') ?? 'no content type'
}

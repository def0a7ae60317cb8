import type { Fields } from '../../http/fields.js'
import { isStatusText, type Bytes, type Entry } from '../../model/entry.js'
import type { CacheInfo, Reason } from '../../model/public/info.js'

// A registered symbol, so that two copies of this package in one app agree.
const INFO = Symbol.for('fetch-cache.info')
const decoder = new TextDecoder()

/** What `new Response` cannot be told. */
interface Origin {
  url: string
  type: string
}

/** How the cache answered the request behind a response. `undefined` if it did not pass a cache. */
export function cacheInfo(response: Response): CacheInfo | undefined {
  return (response as { [INFO]?: CacheInfo } | undefined)?.[INFO]
}

export function allowsBody(status: number, method: string): boolean {
  return method !== 'HEAD' && status !== 204 && status !== 205 && status !== 304
}

/** Gives a response its `cacheInfo`, and an origin if it was rebuilt. Its clones get them too. */
export function label(response: Response, info: CacheInfo, origin?: Origin): Response {
  const clone = (): Response =>
    label(Object.getPrototypeOf(response).clone.call(response), info, origin)
  const values = { ...origin, clone, [INFO]: info }
  for (const name of Reflect.ownKeys(values)) {
    const value = values[name as keyof typeof values]
    // `Reflect` does not throw on a frozen response, which a mock may hand out.
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  return response
}

const FORWARD_REASONS: Partial<Record<Reason, string>> = {
  absent: 'uri-miss',
  vary: 'vary-miss',
  reload: 'request',
  'request-no-cache': 'request',
  'request-max-age': 'request',
}

/** RFC 9211. */
function cacheStatus({ outcome, reason, freshForMs, collapsed, notStored }: CacheInfo): string {
  if (outcome === 'hit' || outcome === 'stale')
    return `fetch-cache; hit; ttl=${Math.floor(freshForMs / 1000)}`
  const forward = FORWARD_REASONS[reason] ?? 'stale'
  const status = outcome === 'revalidated' ? '; fwd-status=304' : ''
  return `fetch-cache; fwd=${forward}${status}${notStored ? '' : '; stored'}${collapsed ? '; collapsed' : ''}`
}

/** A caller's own copy of a response that is still arriving. */
export function streamedResponse(
  original: Response,
  body: ReadableStream<Uint8Array> | null,
  info: CacheInfo,
): Response {
  const { status, type } = original
  const headers = new Headers(original.headers)
  // A cookie is for the one request that it was sent to.
  if (info.collapsed) headers.delete('set-cookie')
  headers.append('cache-status', cacheStatus(info))
  const statusText = isStatusText(original.statusText) ? original.statusText : ''
  const response = new Response(body, { status, statusText, headers })
  return label(response, info, { url: original.url || info.url, type })
}

/** The answer to a request that may only use the cache, when that has nothing (RFC 9111 §5.2.1.7). */
export function unavailableResponse(info: CacheInfo): Response {
  const headers = { 'cache-status': 'fetch-cache; detail=only-if-cached' }
  const response = new Response(null, { status: 504, statusText: 'Gateway Timeout', headers })
  return label(response, info, { url: info.url, type: 'basic' })
}

type Content = Pick<Entry, 'status' | 'statusText' | 'type' | 'headers' | 'body'>

/**
 * A real `Response` over stored bytes. `json()` and `text()` decode those directly, which takes
 * half the time of reading a small body through its stream.
 */
class StoredResponse extends Response {
  readonly [INFO]: CacheInfo
  readonly #content: Content
  readonly #signal: AbortSignal | undefined
  /** The bytes, as long as nobody has had the stream. */
  #direct: Bytes | undefined
  #readDirectly = false

  constructor(content: Content, info: CacheInfo, signal: AbortSignal | undefined) {
    const body = allowsBody(content.status, info.method) ? content.body : undefined
    super(body, content)
    this[INFO] = info
    this.#content = content
    this.#signal = signal
    this.#direct = body
  }

  /** Brings the real body in line with what was read directly, before it is used. */
  #useStream(): void {
    this.#direct = undefined
    if (this.#readDirectly && !super.bodyUsed) void super.arrayBuffer()
  }

  #decode(): string | undefined {
    if (!this.#direct || super.bodyUsed) return undefined
    this.#signal?.throwIfAborted()
    const text = decoder.decode(this.#direct)
    this.#direct = undefined
    this.#readDirectly = true
    return text
  }

  async #consume<T>(read: () => Promise<T>): Promise<T> {
    this.#signal?.throwIfAborted()
    this.#useStream()
    return read()
  }

  override get url(): string {
    return this[INFO].url
  }
  override get type(): ResponseType {
    return this.#content.type as ResponseType
  }
  override get bodyUsed(): boolean {
    return this.#readDirectly || super.bodyUsed
  }
  override get body(): Response['body'] {
    this.#useStream()
    return super.body
  }
  override async text(): Promise<string> {
    return this.#decode() ?? this.#consume(() => super.text())
  }
  override async json(): Promise<unknown> {
    return JSON.parse(this.#decode() ?? (await this.text()))
  }
  override arrayBuffer(): Promise<ArrayBuffer> {
    return this.#consume(() => super.arrayBuffer())
  }
  override async bytes(): Promise<Bytes> {
    return new Uint8Array(await this.arrayBuffer())
  }
  override blob(): Promise<Blob> {
    return this.#consume(() => super.blob())
  }
  override formData(): Promise<FormData> {
    return this.#consume(() => super.formData())
  }
  override clone(): Response {
    if (this.bodyUsed || (!this.#direct && super.body?.locked)) {
      throw new TypeError('Response.clone: the body is already used')
    }
    return new StoredResponse(
      { ...this.#content, headers: [...this.headers] },
      this[INFO],
      this.#signal,
    )
  }
}

/** A caller's own copy of a stored response. */
export function storedResponse(content: Content, info: CacheInfo, signal?: AbortSignal): Response {
  const { status, statusText, type, body } = content
  const headers: Fields = [
    ...content.headers,
    ['age', String(Math.floor(info.ageMs / 1000))],
    ['cache-status', cacheStatus(info)],
  ]
  return new StoredResponse({ status, statusText, type, body, headers }, info, signal)
}

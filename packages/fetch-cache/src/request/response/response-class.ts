// Builds responses on whichever `Response` is the global one: the platform's, or a polyfill's.
import { throwIfAborted } from '../../base/signals.js'
import { decodeText } from '../../base/text.js'
import type { Fields } from '../../http/fields.js'
import type { Bytes } from '../../model/entry.js'
import type { CacheInfo } from '../../model/public/info.js'

/** A registered symbol, so that two copies of this package in one app agree. */
export const INFO = Symbol.for('fetch-cache.info')

/** All of a response but its body, with what `new Response` cannot be told. */
interface Head {
  status: number
  statusText: string
  headers: Fields
  type: string
  url: string
  info: CacheInfo
  signal?: AbortSignal
  /** The response whose body this one took. Node cancels a body once its response is collected. */
  twin?: Response
}

type Body = Bytes | ReadableStream<Uint8Array> | null
type ReadAll = () => Promise<Bytes>
type Build = (body: Body, head: Head, readAll?: ReadAll) => Response

/** Gives a response its `cacheInfo`, and any other properties. Its clones get them too. */
export function label(response: Response, info: CacheInfo, others?: object): Response {
  // oxlint-disable-next-line typescript/unbound-method -- it is called on the response below
  const { clone } = response
  const values = { ...others, [INFO]: info, clone: () => label(clone.call(response), info, others) }
  for (const name of Reflect.ownKeys(values)) {
    const value = values[name as keyof typeof values]
    // `Reflect` does not throw on a frozen response, which a mock may hand out.
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  return response
}

function subclassOf(Base: typeof Response): Build {
  /**
   * A real `Response` with a real body. But `json()` and `text()` decode the bytes directly, which
   * takes half the time of reading a small body through its stream.
   */
  class CachedResponse extends Base {
    readonly [INFO]: CacheInfo
    readonly #head: Head
    /** The bytes or the way to them, as long as nobody has had the stream. */
    #direct: Bytes | ReadAll | undefined
    #readDirectly = false

    constructor(body: Body, head: Head, readAll?: ReadAll) {
      super(body, head)
      this[INFO] = head.info
      this.#head = head
      this.#direct = ArrayBuffer.isView(body) ? body : readAll
    }

    /** Brings the real body in line with what was read directly, before it is used. */
    #useStream(): void {
      this.#direct = undefined
      if (this.#readDirectly && !super.bodyUsed) super.arrayBuffer().catch(() => {})
    }

    #readText(): string | Promise<string> {
      const direct = this.#direct
      if (!direct || super.bodyUsed) return this.#consume(() => super.text())
      throwIfAborted(this.#head.signal)
      this.#direct = undefined
      this.#readDirectly = true
      return typeof direct === 'function' ? direct().then(decodeText) : decodeText(direct)
    }

    async #consume<T>(read: () => Promise<T>): Promise<T> {
      const { signal } = this.#head
      throwIfAborted(signal)
      this.#useStream()
      return read().catch((error: unknown) => {
        // Chromium reports any error of a stream that script made as "Failed to fetch".
        throwIfAborted(signal)
        throw error
      })
    }

    override get url(): string {
      return this.#head.url
    }
    override get type(): ResponseType {
      return this.#head.type as ResponseType
    }
    override get bodyUsed(): boolean {
      return this.#readDirectly || super.bodyUsed
    }
    override get body(): Response['body'] {
      this.#useStream()
      return super.body
    }
    override async text(): Promise<string> {
      return this.#readText()
    }
    override async json(): Promise<unknown> {
      const text = this.#readText()
      return JSON.parse(typeof text === 'string' ? text : await text)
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
      const direct = this.#direct
      const head = { ...this.#head, headers: [...this.headers] }
      if (typeof direct === 'object' && !super.bodyUsed) return new CachedResponse(direct, head)
      this.#useStream()
      const twin = super.clone()
      return new CachedResponse(twin.body, { ...head, twin })
    }
  }
  return (body, head, readAll) => new CachedResponse(body, head, readAll)
}

/** A polyfill keeps `url` and `bodyUsed` on each instance, where a subclass cannot replace them. */
const buildPlain: Build = (body, head) =>
  label(new Response(ArrayBuffer.isView(body) ? body.slice() : body, head), head.info, {
    url: head.url,
    type: head.type,
    // whatwg-fetch would read the bytes as Latin-1.
    async text(this: Response) {
      return decodeText(new Uint8Array(await this.arrayBuffer()))
    },
  })

let known: { Base: typeof Response; streams: boolean; build: Build } | undefined

/** Looked at on use: the global may be missing at import, and Hono's server replaces it. */
function globalClass(): NonNullable<typeof known> {
  if (known?.Base === Response) return known
  const probe = new Response('')
  const streams = !!probe.body?.getReader
  const build = streams && !Object.hasOwn(probe, 'url') ? subclassOf(Response) : buildPlain
  return (known = { Base: Response, streams, build })
}

/** Whether a response's body can be a web stream here. */
export function canStream(): boolean {
  return globalClass().streams
}

/** @param readAll a quicker way to all of a body that is a stream */
export function buildResponse(body: Body, head: Head, readAll?: ReadAll): Response {
  return globalClass().build(body, head, readAll)
}

import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useState,
  type ReactElement,
} from 'react'
import { messageOf } from '../../words/format.js'
import { IconButton } from './icon.js'

/** Runs a user's action, and shows the sentence that it returns, or `failure` and the cause. */
export type Perform = (failure: string, action: () => Promise<string>) => void

export const PerformContext = /* @__PURE__ */ createContext<Perform>(() => {})

export function usePerform(): Perform {
  return useContext(PerformContext)
}

const SHOWN_MS = 4000

export function useNotice(): [notice: ReactElement, perform: Perform] {
  const [notice, setNotice] = useState<{ text: string; failed?: boolean }>()
  useEffect(() => {
    if (!notice || notice.failed) return undefined
    const timer = setTimeout(() => setNotice(undefined), SHOWN_MS)
    return () => clearTimeout(timer)
  }, [notice])

  const perform = useCallback<Perform>((failure, action) => {
    action().then(
      (text) => setNotice({ text }),
      (error: unknown) => setNotice({ text: `${failure} ${messageOf(error)}`, failed: true }),
    )
  }, [])

  const element = (
    <>
      {notice?.failed && <Banner text={notice.text} onDismiss={() => setNotice(undefined)} />}
      <output className="toast">{notice?.failed ? '' : notice?.text}</output>
    </>
  )
  return [element, perform]
}

export function Banner({ text, onDismiss }: { text: string; onDismiss(): void }): ReactElement {
  return (
    <div className="banner red" role="alert">
      <span>{text}</span>
      <IconButton icon="close" label="Dismiss" onClick={onDismiss} />
    </div>
  )
}

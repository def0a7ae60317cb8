import type { Strategy } from '@fetch-cache/core'
import { useRef, useState, type ReactElement } from 'react'
import { Select } from '../controls/select.js'
import { ServerCard } from './server-card.js'
import { StoredCopy } from './stored-copy.js'
import { runTrial, type Trial } from './trial.js'
import { TrialLog } from './trial-log.js'
import { useLabServer } from './use-lab-server.js'

const STRATEGIES: Record<Strategy, string> = {
  http: 'http (as the headers say)',
  'stale-while-revalidate': 'stale-while-revalidate',
  'cache-first': 'cache-first',
  'network-first': 'network-first',
  'cache-only': 'cache-only',
  'network-only': 'network-only',
}

const TRIALS_SHOWN = 30

const newLabUrl = (): string => `/api/labs/${Math.random().toString(36).slice(2, 8)}`

export function LabPage(): ReactElement {
  const [labUrl] = useState(newLabUrl)
  const url = `${labUrl}/data`
  const server = useLabServer(labUrl)
  const [strategy, setStrategy] = useState<Strategy>('http')
  const [trials, setTrials] = useState<Trial[]>([])
  const sent = useRef(0)

  async function send(): Promise<void> {
    const number = ++sent.current
    setTrials((all) => [{ number }, ...all].slice(0, TRIALS_SHOWN))
    const result = await runTrial(url, strategy)
    setTrials((all) => all.map((trial) => (trial.number === number ? { number, result } : trial)))
  }

  return (
    <div className="columns">
      <title>Lab · Atlas</title>
      <section className="card" aria-labelledby="lab">
        <div className="toolbar">
          <h1 id="lab">Lab</h1>
          <button
            type="button"
            className="primary"
            disabled={server.isChanging}
            onClick={() => void send()}
          >
            Send a request
          </button>
          <button
            type="button"
            disabled={server.isChanging}
            onClick={() => void Promise.all(Array.from({ length: 5 }, send))}
          >
            Send five at once
          </button>
        </div>
        <dl className="figures large">
          <div>
            <dt>Sent by the app</dt>
            <dd>{trials[0]?.number ?? 0}</dd>
          </div>
          <div>
            <dt>Reached the server</dt>
            <dd>{server.state?.requests ?? '–'}</dd>
          </div>
        </dl>
        <StoredCopy url={url} />
        <TrialLog trials={trials} />
      </section>
      <aside>
        <ServerCard server={server} />
        <section className="card settings" aria-labelledby="app">
          <h2 id="app">The app</h2>
          <Select label="Strategy" choices={STRATEGIES} value={strategy} onChange={setStrategy} />
        </section>
      </aside>
    </div>
  )
}

import type { Strategy } from '@fetch-cache/core'
import { useRef, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { Button } from '../controls/button.js'
import { Select } from '../controls/select.js'
import { EditQueue } from '../edits/edit-queue.js'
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

  async function send(count: number): Promise<void> {
    const numbers = Array.from({ length: count }, () => ++sent.current)
    const added = numbers.map((number) => ({ number })).reverse()
    // Rendered first, or the render would count towards each request's time.
    flushSync(() => setTrials((all) => [...added, ...all].slice(0, TRIALS_SHOWN)))
    await Promise.all(numbers.map(run))
  }

  async function run(number: number): Promise<void> {
    const result = await runTrial(url, strategy)
    setTrials((all) => all.map((trial) => (trial.number === number ? { number, result } : trial)))
  }

  return (
    <div className="columns">
      <title>Lab · Atlas</title>
      <section className="card" aria-labelledby="lab">
        <div className="toolbar">
          <h1 id="lab">Lab</h1>
          <Button className="primary" disabled={server.isChanging} onClick={() => void send(1)}>
            Send a request
          </Button>
          <Button disabled={server.isChanging} onClick={() => void send(5)}>
            Send five at once
          </Button>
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
        <EditQueue />
        <ServerCard server={server} />
        <section className="card settings" aria-labelledby="app">
          <h2 id="app">The app</h2>
          <Select label="Strategy" choices={STRATEGIES} value={strategy} onChange={setStrategy} />
        </section>
      </aside>
    </div>
  )
}

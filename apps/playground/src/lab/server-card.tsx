import type { ReactElement } from 'react'
import { FAILURES, VALIDATORS } from '../../server/contract.js'
import { Button } from '../controls/button.js'
import { Failure } from '../controls/failure.js'
import { Select } from '../controls/select.js'
import type { LabServer } from './use-lab-server.js'

const CACHE_CONTROLS: Record<string, string> = Object.fromEntries(
  [
    'max-age=10',
    'max-age=3600',
    'max-age=3, stale-while-revalidate=60',
    'max-age=3, stale-if-error=60',
    'max-age=3, must-revalidate',
    'max-age=0',
    'no-cache',
    'no-store',
    '',
  ].map((value) => [value, value || 'None']),
)

const DELAYS: Record<string, string> = { 0: 'None', 300: '300 ms', 1000: '1 s', 3000: '3 s' }

export function ServerCard({ server }: { server: LabServer }): ReactElement {
  const { settings, configure } = server
  return (
    <section className="card settings" aria-labelledby="server">
      <h2 id="server">The server</h2>
      <Select
        label="Cache-Control"
        choices={CACHE_CONTROLS}
        value={settings.cacheControl}
        onChange={(cacheControl) => configure({ cacheControl })}
      />
      <Select
        label="Validator"
        choices={VALIDATORS}
        value={settings.validator}
        onChange={(validator) => configure({ validator })}
      />
      <div className="pair">
        <Select
          label="Delay"
          choices={DELAYS}
          value={String(settings.delayMs)}
          onChange={(delay) => configure({ delayMs: Number(delay) })}
        />
        <Select
          label="Failure"
          choices={FAILURES}
          value={settings.failure}
          onChange={(failure) => configure({ failure })}
        />
      </div>
      {settings.failure === 'hangup' && settings.validator !== 'none' && (
        <p>
          A request with a validator that gets no answer is sent again without, so it counts twice.
        </p>
      )}
      <div className="actions">
        <Button disabled={server.isChanging} onClick={server.changeData}>
          Change the data
        </Button>
        <output>{server.state && `Now at version ${server.state.version}`}</output>
      </div>
      <p>A stored copy keeps the headers that it came with. Evict it to try new ones at once.</p>
      <Failure error={server.error} />
    </section>
  )
}

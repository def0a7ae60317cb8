import type { ReactElement } from 'react'
import { Link } from 'wouter'
import { STATUSES, type CountryRow } from '../../server/contract.js'

interface Props {
  countries: CountryRow[]
  /** These rows are about to be replaced. */
  busy: boolean
}

export function CountryTable({ countries, busy }: Props): ReactElement {
  return (
    <table className="countries" aria-busy={busy}>
      <thead>
        <tr>
          <th>Country</th>
          <th className="wide">Capital</th>
          <th className="wide">Note</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {countries.map(({ code, name, capital, continent, status, note }) => (
          <tr key={code}>
            <td>
              <span className="stamp" data-continent={continent} title={continent}>
                {code}
              </span>
              <Link href={`/countries/${code}`}>{name}</Link>
            </td>
            <td className="wide">{capital}</td>
            <td className="wide">{note}</td>
            <td>
              {status !== 'none' && (
                <span className="status" data-status={status}>
                  {STATUSES[status]}
                </span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

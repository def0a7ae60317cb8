import type { ReactElement } from 'react'
import { Link, Route, Switch } from 'wouter'
import { CountryList } from '../countries/country-list.js'
import { CountryPage } from '../countries/country-page.js'
import { SummaryCard } from '../countries/summary-card.js'
import { LabPage } from '../lab/lab-page.js'
import { Tour } from '../outcomes/tour.js'
import { useAccount } from '../session.js'
import { Header } from './header.js'

function CountryPages(): ReactElement {
  return (
    <div className="columns">
      <Switch>
        <Route path="/" component={CountryList} />
        <Route path="/countries/:code">
          {({ code }) => <CountryPage key={code} code={code} />}
        </Route>
        <Route>
          <section className="card empty">
            <title>Not found · Atlas</title>
            <h1>There is no such page</h1>
            <Link href="/">See all countries</Link>
          </section>
        </Route>
      </Switch>
      <aside>
        <Tour />
        <SummaryCard />
      </aside>
    </div>
  )
}

export function App(): ReactElement {
  const account = useAccount()
  return (
    <>
      <Header />
      {/* The key drops one account's unsaved edits before the next account sees them. */}
      <main key={account}>
        <Switch>
          <Route path="/lab" component={LabPage} />
          <Route component={CountryPages} />
        </Switch>
      </main>
      <footer>
        Country data from <a href="https://github.com/annexare/Countries">countries-list</a> by
        Annexare Studio, MIT licence. Edits last until the server stops.
      </footer>
    </>
  )
}

import type { ReactNode } from 'react'
import { currentUser } from '../user'
import { Providers } from './providers'

export default async function TodosLayout({ children }: { children: ReactNode }) {
  return <Providers user={await currentUser()}>{children}</Providers>
}

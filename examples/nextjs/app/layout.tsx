import Link from 'next/link'
import type { ReactNode } from 'react'

export const metadata = { title: 'fetch-cache with Next.js', icons: 'data:,' }

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Sign in</Link> · <Link href="/todos">Todos</Link> ·{' '}
          <Link href="/news">News</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}

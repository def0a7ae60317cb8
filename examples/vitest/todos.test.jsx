import { fireEvent, render, screen } from '@testing-library/react'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { Todos } from './todos.jsx'

const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

function serveTodos(todos) {
  const headers = { 'Cache-Control': 'max-age=3600' }
  server.use(
    http.get('/api/todos', () => HttpResponse.json(todos, { headers })),
    http.post('/api/todos', async ({ request }) => {
      todos.push(await request.text())
      return new HttpResponse(null, { status: 201 })
    }),
  )
}

test('shows a new todo', async () => {
  serveTodos(['Bread'])
  render(<Todos />)
  await screen.findByText('Bread')
  fireEvent.click(screen.getByText('Add milk'))
  await screen.findByText('Bread, Milk')
})

test("does not see the first test's todos", async () => {
  serveTodos(['Tea'])
  render(<Todos />)
  expect(screen.queryByText(/Bread/)).toBeNull()
  await screen.findByText('Tea')
})

test('shows an error', async () => {
  server.use(http.get('/api/todos', () => new HttpResponse(null, { status: 404 })))
  render(<Todos />)
  expect((await screen.findByRole('alert')).textContent).toContain('404')
})

import { fireEvent, render, screen } from '@testing-library/react'
import { Todos } from './todos.jsx'

afterEach(() => jest.restoreAllMocks())

function serveTodos(todos) {
  const headers = { 'Cache-Control': 'max-age=3600', 'Content-Type': 'application/json' }
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (input, init) => {
    const request = new Request(input, init)
    if (request.method === 'GET') return new Response(JSON.stringify(todos), { headers })
    todos.push(await request.text())
    return new Response(null, { status: 201 })
  })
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

import type { paths } from '@octokit/openapi-types'
import { createApiHooks } from '@fetch-cache/react/openapi'

const api = createApiHooks<paths>({ baseUrl: 'https://api.github.com' })

export function useApp(owner: string, repo: string, issue_number: number): unknown[] {
  const path = { owner, repo }
  const issue = { ...path, issue_number }
  const edit = api.useMutation('patch', '/repos/{owner}/{repo}/issues/{issue_number}', {
    optimistic: (_, update) =>
      update('/repos/{owner}/{repo}/issues', { path }, (list) =>
        list.map((one) => (one.number === issue_number ? { ...one, state: 'closed' } : one)),
      ),
  })
  const create = api.useMutation('post', '/repos/{owner}/{repo}/issues')
  const comment = api.useMutation('post', '/repos/{owner}/{repo}/issues/{issue_number}/comments')
  const unstar = api.useMutation('delete', '/user/starred/{owner}/{repo}')
  return [
    api.useQuery('/user').data?.login,
    api.useQuery('/repos/{owner}/{repo}', { path }).data?.full_name,
    api.useQuery('/repos/{owner}/{repo}/issues', { path, query: { state: 'open' } }).data?.length,
    api.useQuery('/repos/{owner}/{repo}/issues/{issue_number}', { path: issue }).error?.body,
    api.useQuery('/repos/{owner}/{repo}/pulls', { path }).data?.[0]?.title,
    api.useQuery('/search/repositories', { query: { q: repo } }).data?.total_count,
    edit.mutateAsync({ path: issue, body: { state: 'closed' } }).then(({ title }) => title),
    create.mutateAsync({ path, body: { title: 'A title' } }).then(({ number }) => number),
    comment.mutateAsync({ path: issue, body: { body: 'A comment' } }).then(({ id }) => id),
    unstar.mutateAsync({ path }),
  ]
}

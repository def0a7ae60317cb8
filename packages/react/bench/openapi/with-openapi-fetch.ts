import type { paths } from '@octokit/openapi-types'
import createClient from 'openapi-fetch'

const api = createClient<paths>({ baseUrl: 'https://api.github.com' })

export async function app(owner: string, repo: string, issue_number: number): Promise<unknown[]> {
  const path = { owner, repo }
  const params = { path: { ...path, issue_number } }
  const query = { state: 'open' } as const
  const edit = await api.PATCH('/repos/{owner}/{repo}/issues/{issue_number}', {
    params,
    body: { state: 'closed' },
  })
  const create = await api.POST('/repos/{owner}/{repo}/issues', {
    params: { path },
    body: { title: 'A title' },
  })
  const comment = await api.POST('/repos/{owner}/{repo}/issues/{issue_number}/comments', {
    params,
    body: { body: 'A comment' },
  })
  return [
    (await api.GET('/user')).data?.login,
    (await api.GET('/repos/{owner}/{repo}', { params: { path } })).data?.full_name,
    (await api.GET('/repos/{owner}/{repo}/issues', { params: { path, query } })).data?.length,
    (await api.GET('/repos/{owner}/{repo}/issues/{issue_number}', { params })).error,
    (await api.GET('/repos/{owner}/{repo}/pulls', { params: { path } })).data?.[0]?.title,
    (await api.GET('/search/repositories', { params: { query: { q: repo } } })).data?.total_count,
    edit.data?.title,
    create.data?.number,
    comment.data?.id,
    await api.DELETE('/user/starred/{owner}/{repo}', { params: { path } }),
  ]
}

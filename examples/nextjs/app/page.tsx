// A plain form loads a new page, so the next user starts with a cache in their own scope.
export default function SignInPage() {
  return (
    <form action="/sign-in" method="post">
      <button name="user" value="ann">
        Sign in as Ann
      </button>{' '}
      <button name="user" value="bob">
        Sign in as Bob
      </button>
    </form>
  )
}

export default {
  // With `globals`, Testing Library unmounts each test's components.
  test: { environment: 'jsdom', globals: true, setupFiles: './setup.js' },
}

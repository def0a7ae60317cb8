import { browserProject } from './test/support/browser-project.js'

// The lower ends of the peer ranges.
export default browserProject('react-oldest', {
  react: 'react-18',
  'react-dom': 'react-dom-18',
  '@tanstack/react-query': 'react-query-oldest',
})

import { browserProject } from './test/support/browser-project.js'

export default browserProject('react', {})

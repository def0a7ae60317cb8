// Loaded on demand. Naming the one function lets bundlers drop the library's others.
export { sha256 } from '@noble/hashes/sha2.js'

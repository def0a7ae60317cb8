packages:
  - packages/*
  - apps/*

# `npm start` and `npm test` install what is missing before they run.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
  msw: false

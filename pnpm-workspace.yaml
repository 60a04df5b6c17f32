packages:
  - packages/*
  - examples/*
  - bench
  - e2e
  - test-support

# To install from the git URL, npm fetches all of the root's devDependencies, so those are only what the
# build needs. The tools for tests and lint are listed in test-support, and linked into the root from there.
publicHoistPattern:
  - "@eslint/js"
  - "@swc/core"
  - "@swc/jest"
  - "@types/pg"
  - "@types/supertest"
  - "eslint"
  - "expect-type"
  - "express4"
  - "fast-check"
  - "globals"
  - "jest"
  - "pg"
  - "playwright-core"
  - "prettier"
  - "supertest"
  - "typescript-eslint"

# Each of these ships its binary in a platform package; its install script is only a fallback.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - unrs-resolver

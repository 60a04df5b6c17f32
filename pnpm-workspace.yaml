packages:
  - packages/*
  - examples/*
  - bench
  - e2e

# Each of these ships its binary in a platform package; its install script is only a fallback.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - unrs-resolver

packages:
  - packages/*
  - packages/react/other-peers
  - apps/*
  - e2e
  - docs
  - bench
  - scripts

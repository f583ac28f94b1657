packages:
  - packages/*
  - packages/react/other-peers
  - apps/demo
  - e2e
  - docs
  - bench
  - scripts

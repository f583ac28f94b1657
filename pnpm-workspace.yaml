packages:
  - packages/*
  - packages/react/peers/*
  - apps/demo
  - e2e
  - docs
  - bench
  - scripts

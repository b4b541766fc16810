packages:
  - packages/*
  - apps/*
  - tooling/*

allowBuilds:
  esbuild: true
  msw: false
  protobufjs: false

verifyDepsBeforeRun: install

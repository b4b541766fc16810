packages:
  - packages/*
  - apps/*
  - tooling/*

allowBuilds:
  esbuild: true

verifyDepsBeforeRun: install

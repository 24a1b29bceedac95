packages:
  - . # Listed so that changesets versions `polyspawn` too.
  - packages/*
  - conformance
  - bench
  - examples/*
  - test/*
  - tools

# Puts the commands of tools/ in the root's node_modules/.bin.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - deno
  - pnpm
  - turbo

onlyBuiltDependencies:
  - deno
  - esbuild

ignoredBuiltDependencies:
  - koffi
  - yarn

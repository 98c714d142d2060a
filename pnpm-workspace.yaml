packages:
  - packages/*
  - apps/*
  - internal/*

onlyBuiltDependencies:
  - esbuild

# The demo and the tests find the icons package by its folder, so a fork only has to rename it.
overrides:
  "@icon-contract/icons": link:packages/icons

packages:
  - packages/*
  - apps/*
  - internal/*

onlyBuiltDependencies:
  - esbuild

# The demo and the tests find the icons package by its folder, so a fork only has to rename it.
overrides:
  "@icon-contract/icons": link:packages/icons
  # pnpm would install the plugin's optional peers here. The tests that need them bring their own.
  "@icon-contract/unplugin>@rspack/core": "-"
  "@icon-contract/unplugin>next": "-"
  "@icon-contract/unplugin>rollup": "-"
  "@icon-contract/unplugin>webpack": "-"

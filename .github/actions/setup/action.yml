name: Set up Sayable
description: Builds the checked-out code. It uses no cache, so no run can leave anything behind for another.
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false
    - run: npm ci --ignore-scripts && npm run build
      shell: bash

name: Full run

on:
  push:
    branches: ["**"]
  workflow_dispatch:
    inputs:
      job:
        description: What to run (rerun takes only new Wikipedia articles)
        type: choice
        options: [extract, extract-wikisource, blocklist, rerun]
        default: extract
      language:
        description: The language, such as en or sv-SE
        required: true
      threshold:
        description: For blocklist, the most times that a listed word occurs, such as 80
      since:
        description: For rerun, the date from which articles are new, such as 2026-03-01

permissions: {}

jobs:
  run:
    # This spares a runner for ordinary pushes. The plan job checks it all again.
    if: >-
      github.event_name == 'workflow_dispatch' ||
      (github.ref_name == github.event.repository.default_branch &&
      contains(github.event.head_commit.message, '--full-wiki-extraction='))
    permissions:
      contents: read
    uses: ./.github/workflows/sharded-run.yml

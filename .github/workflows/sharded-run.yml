name: Sharded run

# What to run is read from the caller's event, in src/services/automation/request.ts.
on:
  workflow_call:
    inputs:
      rules-commit:
        description: The pull request's commit whose rule files are used, as data
        type: string
        default: ""

env:
  SAYABLE_CONTACT: ${{ vars.SAYABLE_CONTACT }}

jobs:
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 360
    permissions:
      contents: read
    outputs:
      shards: ${{ steps.plan.outputs.shards }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          lfs: true # for large ledgers
      - uses: ./.github/actions/setup
      - id: plan
        run: node dist/cli/automation.js plan
        env:
          GITHUB_TOKEN: ${{ github.token }}
          RULES_COMMIT: ${{ inputs.rules-commit }}
          SAYABLE_DUMPS_URL: ${{ vars.SAYABLE_DUMPS_URL }}
          SAYABLE_SHARD_MEGABYTES: ${{ vars.SAYABLE_SHARD_MEGABYTES }}
      - if: steps.plan.outputs.shards
        uses: actions/upload-artifact@v7
        with:
          name: plan
          path: ${{ runner.temp }}/plan
          if-no-files-found: error
          overwrite: true
          retention-days: 7
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: note-${{ github.run_attempt }}-plan
          path: ${{ runner.temp }}/notes
          retention-days: 7

  shard:
    needs: plan
    if: needs.plan.outputs.shards
    runs-on: ubuntu-latest
    timeout-minutes: 360
    permissions:
      contents: read
    strategy:
      fail-fast: false # so that only the failed shards need to run again
      max-parallel: 3 # Wikimedia allows three connections
      matrix:
        shard: ${{ fromJSON(needs.plan.outputs.shards) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
      - uses: actions/download-artifact@v8
        with:
          name: plan
          path: ${{ runner.temp }}/plan
      - run: node dist/cli/automation.js shard
        env:
          SHARD: ${{ matrix.shard }}
      - uses: actions/upload-artifact@v7
        with:
          name: part-${{ matrix.shard }}
          path: ${{ runner.temp }}/parts
          if-no-files-found: error
          overwrite: true
          retention-days: 7
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: note-${{ github.run_attempt }}-shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/notes
          retention-days: 7

  merge:
    needs: shard
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      contents: read
    outputs:
      result-url: ${{ steps.result.outputs.artifact-url }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
      - uses: actions/download-artifact@v8
        with:
          name: plan
          path: ${{ runner.temp }}/plan
      - uses: actions/download-artifact@v8
        with:
          pattern: part-*
          merge-multiple: true
          path: ${{ runner.temp }}/parts
      - run: node dist/cli/automation.js merge
      - id: result
        uses: actions/upload-artifact@v7
        with:
          name: result
          path: ${{ runner.temp }}/result
          if-no-files-found: error
          overwrite: true
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: note-${{ github.run_attempt }}-merge
          path: ${{ runner.temp }}/notes
          retention-days: 7

  # This job takes its caller's permissions. If it named them, every caller would have to grant writing.
  comment:
    needs: [plan, shard, merge]
    if: always() && github.event_name == 'issue_comment'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          pattern: note-${{ github.run_attempt }}-*
          merge-multiple: true
          path: ${{ runner.temp }}/notes
      - run: node dist/cli/automation.js comment
        env:
          GITHUB_TOKEN: ${{ github.token }}
          JOB_RESULTS: ${{ join(needs.*.result, ' ') }}
          RESULT_URL: ${{ needs.merge.outputs.result-url }}

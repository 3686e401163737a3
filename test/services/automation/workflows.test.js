import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "../../support/needs.js";
import { EXPRESSION, readWorkflow, readYaml } from "./workflows.js";

const workflows = Object.fromEntries(
  ["comment", "full-run", "sample", "sharded-run"].map((name) => [name, readWorkflow(name)]),
);
const jobs = Object.entries(workflows).flatMap(([file, workflow]) =>
  Object.entries(workflow.jobs).map(([name, job]) => ({ id: `${file}/${name}`, ...job })),
);
const steps = jobs.flatMap(({ id, steps = [] }) => steps.map((step) => ({ job: id, ...step })));
const setup = readYaml(".github/actions/setup/action.yml").runs.steps;

it("only the jobs that comment can write", () => {
  const commenting = { contents: "read", issues: "write", "pull-requests": "write" };
  const reading = { contents: "read" };
  expect(Object.fromEntries(jobs.map(({ id, permissions }) => [id, permissions]))).toEqual({
    "comment/permission": reading,
    "comment/gate": commenting,
    "comment/run": commenting,
    "full-run/run": reading,
    "sample/sample": reading,
    "sharded-run/plan": reading,
    "sharded-run/shard": reading,
    "sharded-run/merge": reading,
    "sharded-run/comment": undefined,
  });
  for (const name of ["comment", "full-run", "sample"]) expect(workflows[name].permissions).toEqual({});
  // Its comment job would get these instead of the caller's.
  expect(workflows["sharded-run"].permissions).toBeUndefined();
});

it("has no trigger that gives a pull request's code a write token", () => {
  expect(Object.values(workflows).map(({ on }) => Object.keys(on))).toEqual([
    ["issue_comment"],
    ["push", "workflow_dispatch"],
    ["pull_request", "workflow_dispatch"],
    ["workflow_call"],
  ]);
  expect(workflows.comment.on.issue_comment.types).toEqual(["created"]);
  expect(workflows.sample.on.pull_request.paths).toEqual(["rules/**", "languages/**"]);
});

it("runs only fixed command lines, one for each job", () => {
  for (const { job, run } of steps.filter((step) => step.run))
    expect(run).toBe(`node dist/cli/automation.js ${job.split("/")[1]}`);
  expect(setup.flatMap((step) => step.run ?? [])).toEqual(["npm ci --ignore-scripts && npm run build"]);
});

it("interpolates no text of an event, and no secret", () => {
  const expressions = [...JSON.stringify([workflows, setup]).matchAll(EXPRESSION)].map(([, inner]) => inner);
  const used = new Set(expressions.join(" ").match(/\b(github|secrets|inputs|env)\b[\w.-]*/g));
  expect([...used].sort()).toEqual([
    "github.event.pull_request.number",
    "github.run_attempt",
    "github.run_id",
    "github.token",
    "inputs.rules-commit",
  ]);
});

it("checks out only the event's own commit, and keeps no credentials", () => {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith("actions/checkout@"));
  expect(checkouts).toHaveLength(jobs.filter((job) => job.steps).length);
  for (const { with: given } of checkouts)
    expect({ ...given, lfs: undefined }).toEqual({ "persist-credentials": false });
});

it("uses only GitHub's own actions, and no cache", () => {
  const used = [...steps, ...setup].flatMap(({ uses }) => uses?.split("@")[0] ?? []);
  expect([...new Set(used)].sort()).toEqual([
    "./.github/actions/setup",
    ...["checkout", "download-artifact", "setup-node", "upload-artifact"].map((name) => `actions/${name}`),
  ]);
  expect(setup[0].with).toMatchObject({ "package-manager-cache": false });
  expect(setup[0].with.cache).toBeUndefined();
});

it("runs on Node 24, and tests the oldest Node that the package allows", () => {
  expect(setup[0].with["node-version"]).toBe(24);
  for (const { strategy } of Object.values(readWorkflow("ci").jobs))
    expect(strategy.matrix.node).toEqual(expect.arrayContaining([20, 24]));
});

it("downloads artifacts outside the checkout", () => {
  for (const step of steps.filter(({ uses }) => uses?.includes("download-artifact")))
    expect(step.with.path).toMatch(/^\$\{\{ runner\.temp \}\}\/\w+$/);
});

it("keeps to three readers of the dump, and gives them no token", () => {
  const { shard } = workflows["sharded-run"].jobs;
  expect(shard.strategy["max-parallel"]).toBe(3);
  expect(JSON.stringify(shard)).not.toContain("token");
});

it("passes exactly the variables that the jobs read", () => {
  const folder = join(root, "src/services/automation");
  const source = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const read = [...source.join().matchAll(/(?:optional|required|bytes)\("([A-Z_]+)"/g)].map(
    ([, name]) => name,
  );
  const fromRunner = /^(GITHUB_(?!TOKEN)|RUNNER_)/;
  const passed = [...Object.values(workflows), ...steps].flatMap(({ env = {} }) => Object.keys(env));
  expect(new Set(passed)).toEqual(new Set(read.filter((name) => !fromRunner.test(name))));
});

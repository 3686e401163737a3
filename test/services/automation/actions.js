import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "vitest";
import { folderWith, run } from "../../support/command.js";
import { REPOSITORY, startGitHub, tokenFor } from "../../support/github-server.js";
import { root } from "../../support/needs.js";
import { startWikimedia } from "../../support/wikimedia-server.js";
import { evaluate, EXPRESSION, filledIn, passes, readWorkflow } from "./workflows.js";

/** The jobs run on Linux, and name their files as it does. */
export const it = test.skipIf(process.platform === "win32");

const SERVER_URL = "https://github.example";
export const RUN_URL = `${SERVER_URL}/${REPOSITORY}/actions/runs/77`;
export const CHECKED_OUT = "c".repeat(40);

const filesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile())
    : [];

/**
 * Plays our workflow files as GitHub would, with the real entry point and local servers. Each job has
 * folders of its own, so it gets only the variables, permissions and artifacts that the YAML gives it.
 */
export async function startActions(checkout = {}) {
  const [github, wikimedia] = await Promise.all([startGitHub(), startWikimedia()]);
  const vars = { SAYABLE_DUMPS_URL: wikimedia.url };
  const actions = { github, wikimedia, vars, workspace: folderWith(checkout), beforeJob: () => {} };

  /** `workflow` is a file's name; `name` and `event` are the trigger's. */
  actions.play = async (workflow, name, event) => {
    const played = new Played(actions, name, event);
    await played.workflow(readWorkflow(workflow));
    return played;
  };
  return actions;
}

class Played {
  /** `success`, `failure` or `skipped`, by job. */
  results = {};
  summaries = {};
  log = "";
  artifacts = new Map();

  constructor(actions, name, event) {
    this.actions = actions;
    this.eventPath = join(folderWith({ "event.json": JSON.stringify(event) }), "event.json");
    this.github = {
      event,
      event_name: name,
      ref_name: event.ref?.replace(/^refs\/\w+\//, ""),
      run_attempt: 1,
    };
  }

  files = (artifact) => filesIn(this.artifacts.get(artifact) ?? "").sort();
  path = (artifact, name) => join(this.artifacts.get(artifact), name);
  text = (artifact, name) => readFileSync(this.path(artifact, name), "utf8");
  lines = (artifact, name) => this.text(artifact, name).split("\n").slice(0, -1);

  async workflow({ jobs, env, permissions }, inputs = {}, inherited = permissions) {
    const done = {};
    for (const [name, job] of Object.entries(jobs)) {
      const needs = Object.fromEntries([job.needs ?? []].flat().map((need) => [need, done[need]]));
      const state = Object.values(needs).find(({ result }) => result !== "success")?.result ?? "success";
      const granted = job.permissions ?? inherited;
      const context = {
        github: { ...this.github, token: tokenFor(granted) },
        vars: this.actions.vars,
        inputs,
        needs,
      };
      done[name] = { result: "skipped" };
      if (passes(job.if, context, state)) {
        if (job.uses) {
          await this.workflow(readWorkflow(basename(job.uses, ".yml")), filledIn(job.with, context), granted);
          continue;
        }
        this.actions.beforeJob(name, needs);
        const matrix = job.strategy?.matrix.shard.replace(EXPRESSION, "$1");
        const shards = matrix ? evaluate(matrix, context) : [undefined];
        const all = await Promise.all(
          shards.map((shard) => this.job(name, job, env, { ...context, matrix: { shard } })),
        );
        done[name] = all.find(({ result }) => result === "failure") ?? all[0];
      }
      this.results[name] = done[name].result;
    }
  }

  async job(name, { steps, outputs }, env, given) {
    const context = { ...given, runner: { temp: folderWith() }, steps: {} };
    let result = "success";
    for (const step of steps) {
      if (!passes(step.if, context, result)) continue;
      const outcome = step.run
        ? await this.command(name, step.run, filledIn({ ...env, ...step.env }, context), context.runner.temp)
        : this.action(step.uses, filledIn(step.with, context));
      context.steps[step.id] = outcome;
      if (outcome.failed && !step["continue-on-error"]) result = "failure";
    }
    return { result, outputs: filledIn(outputs, context) };
  }

  async command(job, line, given, temp) {
    const { github, wikimedia, workspace } = this.actions;
    const files = folderWith({ output: "", summary: "" });
    const env = {
      // Whatever a workflow leaves out, no real server is ever asked.
      ...wikimedia.env,
      GITHUB_TOKEN: "",
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: SERVER_URL,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_RUN_ID: "77",
      GITHUB_SHA: this.actions.sha ?? CHECKED_OUT,
      GITHUB_EVENT_NAME: this.github.event_name,
      GITHUB_EVENT_PATH: this.eventPath,
      GITHUB_OUTPUT: join(files, "output"),
      GITHUB_STEP_SUMMARY: join(files, "summary"),
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      ...given,
    };
    const [, script, ...args] = line.split(" ");
    const { status, stdout, stderr } = await run(process.execPath, [join(root, script), ...args], {
      cwd: workspace,
      env,
    });
    this.log += stdout + stderr;
    this.summaries[job] = readFileSync(env.GITHUB_STEP_SUMMARY, "utf8");
    const outputs = readFileSync(env.GITHUB_OUTPUT, "utf8")
      .split("\n")
      .map((pair) => pair.split("="));
    return { failed: status !== 0, outputs: Object.fromEntries(outputs) };
  }

  action(uses, { name, pattern, path, ...options }) {
    if (uses.includes("upload-artifact")) {
      if (filesIn(path).length === 0) return { failed: options["if-no-files-found"] === "error" };
      this.artifacts.set(name, path);
      return { outputs: { "artifact-url": `${RUN_URL}/artifacts/${name}` } };
    }
    if (!uses.includes("download-artifact")) return {};
    const matches = (each) => each === name || (pattern && each.startsWith(pattern.replace("*", "")));
    const found = [...this.artifacts].filter(([each]) => matches(each));
    for (const [each, folder] of found) {
      cpSync(folder, name || options["merge-multiple"] ? path : join(path, each), { recursive: true });
    }
    return { failed: Boolean(name) && found.length === 0 };
  }
}

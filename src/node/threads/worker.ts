import { parentPort } from "node:worker_threads";
import { serveTasks } from "../../tasks/run/task-handler.js";
import { additionsOf } from "./additions.js";

serveTasks(parentPort!, (modules) => additionsOf(modules.map((url) => ({ name: url, source: url }))));

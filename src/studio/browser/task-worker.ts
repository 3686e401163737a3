import { serveTasks } from "../../tasks/run/task-handler.js";
import { serveEngine } from "./helpers.js";

serveEngine(serveTasks);

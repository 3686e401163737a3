import { serveTasks } from "../../tasks/run/task-handler.js";
import { showLife } from "./workers.js";

showLife();
serveTasks(self);

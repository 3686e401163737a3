import { serveTasks } from "../../tasks/run/task-handler.js";

serveTasks(self);

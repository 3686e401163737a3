import { render } from "preact";
import { connect, type Transport } from "./api.js";
import { openOutbox } from "./outbox.js";
import { followState } from "./store.js";
import { StudioPage } from "./studio-page.js";

/** Fills the document's body with the studio. Each host's entry calls this once. */
export function startPage(transport: Transport): void {
  connect(transport);
  openOutbox();
  // A file that is dropped beside its target would take the page's place.
  for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
  render(<StudioPage />, document.body);
  void followState();
}

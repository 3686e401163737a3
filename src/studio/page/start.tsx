import { render } from "preact";
import { setTransport, type Transport } from "./api.js";
import { openOutbox } from "./outbox.js";
import { acceptDrops } from "./setup/dropping.js";
import { followState } from "./store.js";
import { StudioPage } from "./studio-page.js";

/** Fills the document's body with the studio. Each host's entry calls this once. */
export function startPage(transport: Transport): void {
  setTransport(transport);
  openOutbox();
  acceptDrops();
  render(<StudioPage />, document.body);
  void followState();
}

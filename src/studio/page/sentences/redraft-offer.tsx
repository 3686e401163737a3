import { WORDING } from "../../wording.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { act, studioState } from "../store.js";

export function RedraftOffer() {
  const { offer, about, again, keep } = WORDING.redraft;
  const buttons = (
    <div class="row">
      <Button look="primary" disabled={Boolean(studioState.value?.work)} onClick={() => act("redraft", {})}>
        {again}
      </Button>
      <Button onClick={() => act("redraft", { keep: true })}>{keep}</Button>
    </div>
  );
  return (
    <Banner tone="warning" action={buttons}>
      <strong>{offer}</strong> {about}
    </Banner>
  );
}

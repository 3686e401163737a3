import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { MadeProduct, ProductRequest } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { callStudio, downloadFile } from "../api.js";
import { Banner } from "../parts/banner.js";
import { Button } from "../parts/button.js";
import { attempt } from "../store.js";

interface Props {
  request: ProductRequest;
  /** Its fields say why. */
  isRefused?: boolean;
  /** Its fields. */
  children?: ComponentChildren;
}

/** One thing to download. It is made when it is asked for. */
export function ProductCard({ request, isRefused, children }: Props) {
  const [title, about] = WORDING.finish.products[request.product];
  const [isBusy, setBusy] = useState(false);
  const [made, setMade] = useState<MadeProduct>();

  async function make(): Promise<void> {
    setBusy(true);
    const product = await callStudio("make", request).finally(() => setBusy(false));
    setMade(product);
    // Browsers let a page start one download, so further files have buttons.
    await downloadFile(product.files[0]!);
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    if (!isBusy) void attempt(make);
  }

  return (
    <form class="product" onSubmit={onSubmit}>
      <div class="spread">
        <div>
          <h2>{title}</h2>
          <p class="faint small">{about}</p>
        </div>
        <Button icon="download" label={WORDING.finish.downloadOf(title)} disabled={isRefused}>
          {isBusy ? WORDING.finish.preparing : WORDING.finish.download}
        </Button>
      </div>
      {children}
      {made && made.files.length > 1 && (
        <p class="row">
          {made.files.map((name) => (
            <Button key={name} look="link" onClick={() => attempt(() => downloadFile(name))}>
              {name}
            </Button>
          ))}
        </p>
      )}
      {made?.notices.map((notice) => (
        <Banner key={notice} tone="warning">
          {notice}
        </Banner>
      ))}
    </form>
  );
}

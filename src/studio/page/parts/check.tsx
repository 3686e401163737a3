import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  isOn: boolean;
  onChange: (isOn: boolean) => unknown;
  children: ComponentChildren;
}

/** A checkbox that shows the click at once, and `isOn` again when the change is saved or has failed. */
export function Checkbox({ isOn, onChange, children }: Props) {
  const [clicked, setClicked] = useState<boolean>();
  async function change(value: boolean): Promise<void> {
    setClicked(value);
    await onChange(value);
    setClicked((newest) => (newest === value ? undefined : newest));
  }
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={clicked ?? isOn}
        onChange={(event) => void change(event.currentTarget.checked)}
      />
      {children}
    </label>
  );
}

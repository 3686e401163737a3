import { useLayoutEffect } from "preact/hooks";

/** Also by the key's place, for keyboards that have other letters and digits. */
export const isKey = ({ key, code }: KeyboardEvent, wanted: string) =>
  key.toUpperCase() === wanted ||
  code === `Digit${wanted}` ||
  (code === `Key${wanted}` && !/^[a-z]$/i.test(key));

/** Hears the keys that are pressed alone, anywhere but in a field. */
export function useKeys(onKey: (event: KeyboardEvent) => void): void {
  useLayoutEffect(() => {
    function listener(event: KeyboardEvent): void {
      const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
      if (!isTyping && !event.ctrlKey && !event.metaKey && !event.altKey) onKey(event);
    }
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}

import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icon.js";

interface Props {
  look?: "plain" | "primary" | "quiet" | "link";
  icon?: IconName;
  /** For a button whose text does not say enough, or that has none. */
  label?: string;
  disabled?: boolean;
  /** A double click counts once. */
  isOnce?: boolean;
  /** Without it, the button submits its form. */
  onClick?: () => unknown;
  children?: ComponentChildren;
}

export function Button({ look = "plain", icon, label, disabled, isOnce, onClick, children }: Props) {
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={`button ${look}`}
      aria-label={label}
      disabled={disabled}
      onClick={(event) => void (isOnce && event.detail > 1 ? undefined : onClick?.())}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

// What a tab remembers over a reload. A browser may refuse that, and then it lasts until the reload.

const held = new Map<string, unknown>();

export function recall<Value>(name: string): Value | undefined {
  try {
    return (held.get(name) ?? JSON.parse(sessionStorage.getItem(name) ?? "null") ?? undefined) as Value;
  } catch {
    return undefined;
  }
}

export function memorise(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(value ?? null));
    held.delete(name);
  } catch {
    held.set(name, value);
  }
}

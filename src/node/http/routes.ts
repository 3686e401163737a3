import type { Dispatcher } from "undici";
import { UsageError } from "../../core/errors.js";
import { redactUrl } from "./url.js";

type Environment = Record<string, string | undefined>;

const variable = (env: Environment, name: string) => (env[name] || env[name.toUpperCase()])?.trim();

function isExempt(url: URL, noProxy: string): boolean {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const names = [host, `${url.hostname}:${port}`, url.hostname];
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const domain = entry.replace(/^\*?\./, "");
      return (
        entry === "*" || (domain && names.some((name) => name === domain || name.endsWith(`.${domain}`)))
      );
    });
}

/**
 * The proxy for a URL, chosen as curl does. undici's own EnvHttpProxyAgent prints a warning,
 * and does not apply a NO_PROXY entry to subdomains.
 */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const proxy = variable(env, `${url.protocol.slice(0, -1)}_proxy`) || variable(env, "all_proxy");
  if (!proxy || isExempt(url, variable(env, "no_proxy") ?? "")) return undefined;
  const address = proxy.includes("://") ? proxy : `http://${proxy}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return address;
  throw new UsageError(
    `The proxy ${redactUrl(address)} cannot be used. Set HTTPS_PROXY and HTTP_PROXY to http://HOST:PORT.`,
  );
}

/** Connection pools, direct and through proxies. Requests over a host's limit wait their turn. */
export class Routes {
  readonly #byProxy = new Map<string | undefined, Dispatcher>();

  constructor(private readonly connections: number) {}

  async to(url: URL): Promise<Dispatcher> {
    const { Agent, Pool, ProxyAgent } = await import("undici");
    const uri = proxyFor(url, process.env);
    const factory = (origin: string | URL, options: object) =>
      new Pool(origin, { ...options, connections: this.connections });
    const route =
      this.#byProxy.get(uri) ??
      (uri ? new ProxyAgent({ uri, factory, proxyTunnel: false }) : new Agent({ factory }));
    this.#byProxy.set(uri, route);
    return route;
  }

  async close(): Promise<void> {
    const routes = [...this.#byProxy.values()];
    this.#byProxy.clear();
    await Promise.all(routes.map((route) => route.destroy()));
  }
}

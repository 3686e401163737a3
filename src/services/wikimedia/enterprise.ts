import { SayableError, UsageError } from "../../core/errors.js";
import { HttpError } from "../../node/http/failures.js";

export interface EnterpriseAccount {
  /** Default: SAYABLE_ENTERPRISE_TOKEN. */
  token?: string;
}

/** The header that Wikimedia Enterprise's services ask for. */
export function authorizationOf({ token = process.env.SAYABLE_ENTERPRISE_TOKEN }: EnterpriseAccount) {
  const bare = token?.trim().replace(/^Bearer\s+/i, "") ?? "";
  if (/^[!-~]+$/.test(bare)) return { authorization: `Bearer ${bare}` };
  throw new UsageError(
    "This needs a Wikimedia Enterprise account. Set SAYABLE_ENTERPRISE_TOKEN to its access token.",
  );
}

/** Adds the cure to an error that is a refusal of the token. */
export function withTokenAdvice(error: unknown): unknown {
  if (!(error instanceof HttpError) || (error.status !== 401 && error.status !== 403)) return error;
  return new SayableError(
    `${error.message} The access token has expired or does not cover the realtime service. ` +
      "Set SAYABLE_ENTERPRISE_TOKEN to a new one and run the command again.",
  );
}

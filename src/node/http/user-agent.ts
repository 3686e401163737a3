import { PACKAGE_VERSION } from "../version.js";
import { UsageError } from "../../core/errors.js";

const WIKIMEDIA_HOST =
  /(^|\.)(wiki(pedia|media|source|books|news|quote|versity|voyage|data)|wiktionary|mediawiki)\.org\.?$/;

const EMAIL_ADDRESS = /[^\s@]@[^\s@.]+\.[^\s@.]/;
const WEB_ADDRESS = /(https?:\/\/|www\.)[^\s/.]+\.[^\s/.]|\w\.[a-z]{2,}\/\S/i;
/** `User:Name`, in any wiki's word for it. */
const USER_PAGE = /[\p{L}\p{M}](?<!mailto|tel):[\p{L}\p{N}]/iu;

/** A run may have several clients, and should warn once. */
const doubtedContacts = new Set<string>();

export const isWikimediaHost = (hostname: string): boolean => WIKIMEDIA_HOST.test(hostname);

export const REFUSAL_CURE =
  "Wikimedia refuses those whom it cannot reach, and some networks: " +
  "give your e-mail address or your user page's URL with --contact, or try another connection.";

/** A warning, the first time that a contact is seen by which nobody could be reached. */
export function doubtAbout(contact: string | undefined): string | undefined {
  if (!contact?.trim() || doubtedContacts.has(contact)) return undefined;
  if ([EMAIL_ADDRESS, WEB_ADDRESS, USER_PAGE].some((form) => form.test(contact))) return undefined;
  doubtedContacts.add(contact);
  return (
    `Warning: the contact ${JSON.stringify(contact)} is no e-mail address, URL or user page (User:Name), ` +
    "so Wikimedia may slow or refuse this run. Give one with --contact."
  );
}

/** Names the tool and its operator. Wikimedia's own hosts require both. */
export function userAgent(hostname: string, contact: string | undefined): string {
  // A header is one line of ASCII.
  const operator = contact
    ?.trim()
    .replace(/\s+/g, " ")
    .replace(/[^ -~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()));
  if (operator) return `Sayable/${PACKAGE_VERSION} (${operator})`;
  if (!isWikimediaHost(hostname)) return `Sayable/${PACKAGE_VERSION}`;
  throw new UsageError(
    `${hostname} asks everyone who downloads for a way to reach them. ` +
      "Give your e-mail address or your user page's URL with --contact, or set SAYABLE_CONTACT.",
  );
}

import { plainName, wordsOf } from "../../../derive/words";
// What the names of fields and path segments suggest. They are the only hint at an API's habits.

type NameTest = (name: string) => boolean;

/** Tests for one of these words. A `*` stands for any ending. */
function hasWord(list: string): NameTest {
  const pattern = new RegExp(`^(?:${list.trim().replace(/\s+/g, "|").replaceAll("*", ".*")})$`);
  return (name) => wordsOf(name).some((word) => pattern.test(word));
}

const KEY_WORD = /^(?:ids?|uuids?|guid|slugs?|codes?|keys?|refs?|sku|number|no|name)$/;

/** A name's words without the last one, if that marks a key: `["from", "account"]` for `fromAccountId`. */
export function wordsBeforeKey(name: string): string[] {
  const words = wordsOf(name);
  return KEY_WORD.test(words.at(-1) ?? "") ? words.slice(0, -1) : words;
}

export const isIdName: NameTest = (name) => /^(?:uu|gu)?ids?$/.test(wordsOf(name).at(-1) ?? "");

/** Such a field may name a caller. */
export const namesPerson: NameTest = hasWord(`user* owner author creator assignee* assigned member*
  recipient* receiver invitee collaborator* reviewer* watcher* friend* payee beneficiary`);

export const isVersion: NameTest = (name) =>
  /^(?:(?:expected|lock|row|base|if)?(?:version|revision|rev|etag)|ifmatch)$/.test(plainName(name));

const isTracked =
  hasWord(`updated modified changed edited touched version revision rev etag view* visit* hits
  access* seen opened reads download* remaining elapsed age ago now history audit events log logs activity
  request trace signed signature`);

/** A field that any read or write, or the clock, may change. */
export const isVolatile: NameTest = (name) =>
  isTracked(name) || /^last(?!name)/.test(plainName(name));

const recordsAttempts = hasWord("attempt* tries fail* lock* expir* read");

/** A field that the server keeps for itself, and that even a refused write may change. */
export const isBookkeeping: NameTest = (name) => isVolatile(name) || recordsAttempts(name);

/** A value, or a flag, with which a row may be left out of lists or refuse changes. */
export const suggestsHidden: NameTest =
  hasWord(`archiv* delet* remov* trash* closed cancel* inactive locked hidden
  draft disabled suspend* expired frozen void* banned blocked rejected retired discontinued unlisted spam
  dry preview simulate*`);

/** A value with which a row may not be listed yet, or no longer. */
export const suggestsUnlisted: NameTest = (name) =>
  suggestsHidden(name) ||
  /pending|review|private|queued|scheduled|unverified|done|complete/i.test(name);

/** A flag that is true for a row in ordinary use. */
export const suggestsActive: NameTest = hasWord(
  "active enabled visible available open listed bookable approved verified",
);

/** A value, or a flag, with which others may see a row. */
export const suggestsPublic: NameTest = hasWord("public* publish* shared everyone anyone global");

export const suggestsFailure: NameTest = hasWord(
  "fail* declin* reject* denied refused locked blocked error",
);

/** Another field's change may well reset it. */
export const isStatus: NameTest = (name) =>
  suggestsActive(name) || suggestsPublic(name) || /status|state|stage|confirmed/i.test(name);

/** A read may mask it. */
export const isSecret: NameTest = hasWord("secret password token key pin card iban ssn");

/** Other requests use it up, so it should start high. */
export const isSupply: NameTest = hasWord(
  "stock capacity balance credit* quota budget limit seats max* copies inventory",
);

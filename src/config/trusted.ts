// For pages that require Trusted Types. Both throw if the page refuses the policy.

interface Policy {
  createScriptURL(url: string): string;
  createHTML(markup: string): string;
}

interface TrustedTypesGlobal {
  trustedTypes?: { createPolicy?(name: string, rules: Policy): Policy };
}

const AS_IT_IS: Policy = { createScriptURL: (url) => url, createHTML: (markup) => markup };
let policy: Policy | undefined;

const ownPolicy = (): Policy =>
  (policy ??= (globalThis as TrustedTypesGlobal).trustedTypes?.createPolicy?.('resonance-field', AS_IT_IS) ?? AS_IT_IS);

/** Only for the address of a script of our own. */
export const trustedScriptUrl = (url: string): string => ownPolicy().createScriptURL(url);

/** Only for markup that is parsed into a document without a window. */
export const trustedMarkup = (markup: string): string => ownPolicy().createHTML(markup);

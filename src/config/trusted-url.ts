interface Policy {
  createScriptURL(url: string): string;
}

interface TrustedTypesGlobal {
  trustedTypes?: { createPolicy?(name: string, rules: Policy): Policy };
}

let policy: Policy | undefined;

/** For the address of a script of our own, on a page that requires Trusted Types. Throws if the page refuses the policy. */
export function trustedScriptUrl(url: string): string {
  const { trustedTypes } = globalThis as TrustedTypesGlobal;
  policy ??= trustedTypes?.createPolicy?.('resonance-field', { createScriptURL: (own) => own });
  return policy?.createScriptURL(url) ?? url;
}

/** The browser's `TrustedHTML`, which TypeScript's DOM library does not declare. */
export interface TrustedHTML {
  toJSON(): string;
}

type Policy = Record<'createHTML' | 'createScript' | 'createScriptURL', (text: string) => string>;

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
  getAttributeType(
    tag: string,
    attribute: string,
    tagNamespace: string | null,
    attributeNamespace?: string,
  ): string | null;
  isHTML(value: unknown): boolean;
}

const POLICY_NAME = 'tagwright';

let policy: Policy | undefined;

function trustedTypes(): TrustedTypes | undefined {
  return (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes;
}

/** Made on first need, so that a page that never patches need not allow it. */
function getPolicy(): Policy {
  const same = (text: string): string => text;
  const rules = { createHTML: same, createScript: same, createScriptURL: same };
  try {
    return (policy ??= trustedTypes()?.createPolicy(POLICY_NAME, rules) ?? rules);
  } catch (cause) {
    throw new TypeError(
      `Add "${POLICY_NAME}" to the trusted-types of this page's Content-Security-Policy, or give trustedHTML() a TrustedHTML.`,
      { cause },
    );
  }
}

export function isTrustedHTML(value: unknown): value is TrustedHTML {
  return trustedTypes()?.isHTML(value) ?? false;
}

/** What `innerHTML` takes. It is typed as a string because `innerHTML` is. */
export function trustMarkup(markup: string | TrustedHTML): string {
  return typeof markup === 'string' ? getPolicy().createHTML(markup) : (markup as never);
}

/** Attributes such as `onclick` and `srcdoc` take trusted values too. */
export function trustAttribute(
  tag: string,
  tagNamespace: string | null,
  name: string,
  value: string,
  namespace?: string,
): string {
  const localName = namespace ? name.replace(/.*:/, '') : name;
  const type = trustedTypes()?.getAttributeType(tag, localName, tagNamespace, namespace);
  return type ? getPolicy()[type.replace('Trusted', 'create') as keyof Policy](value) : value;
}
